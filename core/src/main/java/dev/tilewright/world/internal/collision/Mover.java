package dev.tilewright.world.internal.collision;

import static dev.tilewright.world.internal.Numbers.FARTHEST;

import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.motion.Hit;
import org.jspecify.annotations.Nullable;

/** Moves an entity's hitbox, sliding along what is in the way. A body with gravity walks: see {@link #deflect}. */
final class Mover {
    /** The cosine of the steepest slope that is a floor, just over 50°. */
    static final double FLOOR = 0.64;

    /** How far the steepest floor falls in a pixel. */
    private static final double STEEPEST = 1.2;

    /** How far below the feet a floor still bears them. */
    private static final double FOOTING = 1e-4;

    private static final int MOST_CONTACTS = 12;

    private final CollisionWorld collisions;
    private final Sweep sweep;
    private final Depenetration depenetration;
    private final CornerCorrection corners;
    private final Contact[] contacts = new Contact[MOST_CONTACTS];
    private int count;

    /** 1 or -1 as the body falls down or up; 0 if it does not fall. */
    private double fall;

    private double x;
    private double y;

    /** Where it is heading. Keeping this and not the rest of the way leaves an unblocked coordinate exact. */
    private double toX;

    private double toY;

    Mover(CollisionWorld collisions) {
        this.collisions = collisions;
        sweep = new Sweep(collisions);
        depenetration = new Depenetration(collisions);
        corners = new CornerCorrection(collisions);
        for (int i = 0; i < MOST_CONTACTS; i++) {
            contacts[i] = new Contact();
        }
    }

    /** An entity's own move. Returns whether it was blocked, and then fills in the body's hit. */
    boolean move(BodyState body, Collider collider, double dx, double dy, boolean byVelocity) {
        prepare(body, collider);
        boolean stood = body.grounded;
        double fromX = x;
        slide(collider, dx, dy, stood && fall != 0 ? body.step : 0);
        if (count > 0 && body.nudge > 0) {
            nudge(collider, dx, dy, body.nudge);
        }
        Hit hit = count > 0 ? body.hitOf(byVelocity) : null;
        if (hit != null) {
            report(collider, hit);
        }
        for (int i = 0; byVelocity && i < count; i++) {
            body.rebound(contacts[i].normalX, contacts[i].normalY, isFloor(contacts[i]));
        }
        if (body.gravity != 0) {
            boolean landed = hit != null && (fall > 0 ? hit.down() : hit.up());
            settle(body, collider, dy, stood || landed ? Math.abs(x - fromX) * STEEPEST + body.step : 0, landed);
        } else if (dy != 0) {
            body.stand(hit != null && hit.down(), hit != null && hit.down() ? hit.entity() : null);
        }
        arrive(collider);
        return hit != null;
    }

    /** A move that a solid forces on an entity, by carrying or pushing it. Returns the entity that stopped it, if one did. */
    @Nullable
    Collider displace(BodyState body, Collider collider, double dx, double dy) {
        prepare(body, collider);
        slide(collider, dx, dy, 0);
        Collider blocker = count > 0 && contacts[0].obstacle instanceof Collider other ? other : null;
        arrive(collider);
        return blocker;
    }

    /** Sinks a pixel into the one-way floor underfoot, which then no longer bears it. Returns whether there was one. */
    boolean drop(BodyState body, Collider collider) {
        prepare(body, collider);
        sweep.landsOnLadders = true;
        if (!probe(collider, 0, FOOTING)) {
            return false;
        }
        sweep.landsOnPlatforms = false;
        sweep.landsOnLadders = false;
        if (probe(collider, 0, 1) && sweep.first.time < FOOTING) {
            return false;
        }
        advance(collider, 0, 1);
        arrive(collider);
        return true;
    }

    /** Whether a ladder is behind the middle of the box, or no further under it than the given depth. */
    boolean findsLadder(Collider collider, double depth) {
        return findsLadder(collider, collider.x, collider.y, depth);
    }

    private boolean findsLadder(Collider collider, double atX, double atY, double depth) {
        double middle = atX + (collider.left + collider.right) / 2;
        return collisions.overlap.any(
                Solidity.LADDER, collider, middle, atY + collider.top, middle, atY + collider.bottom + depth);
    }

    private void prepare(BodyState body, Collider collider) {
        fall = body.climbing ? 0 : Math.signum(body.gravity);
        x = collider.x;
        y = collider.y;
        sweep.askFor(collider, null);
        sweep.landsOnPlatforms = !body.climbing;
        sweep.landsOnLadders = fall > 0;
    }

    private void arrive(Collider collider) {
        if (x != collider.x || y != collider.y) {
            collider.entity.moveTo(within(x), within(y));
        }
    }

    private void slide(Collider collider, double dx, double dy, double step) {
        count = 0;
        double longest = Math.abs(dx) + Math.abs(dy);
        if (longest == 0) {
            return;
        }
        double scale = longest > 4 * FARTHEST ? 2 * FARTHEST / Math.max(Math.abs(dx), Math.abs(dy)) : 1;
        boolean blocked = probe(collider, dx * scale, dy * scale);
        if (sweep.sunkIn != null) {
            surface(collider, dx, dy);
            blocked = probe(collider, dx * scale, dy * scale);
        }
        toX = x + dx * scale;
        toY = y + dy * scale;
        for (int dug = 0;
                blocked && sweep.sunkIn instanceof TileCollider && dug < MOST_CONTACTS && dig(collider);
                dug++) {
            blocked = probe(collider, toX - x, toY - y);
        }
        if (blocked) {
            slideOn(collider, dx * scale, dy * scale, step);
        } else {
            advance(collider, sweep.dx, sweep.dy);
        }
    }

    /** Goes on from a sweep that was blocked. */
    private void slideOn(Collider collider, double dx, double dy, double step) {
        double meantX = 0;
        double meantY = 0;
        boolean guessed = false;
        for (int round = 0; round < MOST_CONTACTS; round++) {
            boolean stuck = sweep.first.time * (Math.abs(sweep.dx) + Math.abs(sweep.dy)) <= 10 * sweep.slack;
            advance(collider, sweep.dx, sweep.dy);
            boolean wrong = guessed && stuck;
            if (wrong) {
                // The side that was guessed at a corner led nowhere, so it was a hidden one: take it back.
                count--;
                toX = meantX;
                toY = meantY;
            }
            Contact contact = contacts[count++];
            contact.set(sweep.first);
            guessed = contact.corner && round < MOST_CONTACTS / 2;
            meantX = toX;
            meantY = toY;
            if (step > 0 && !isFloor(contact) && stepUp(collider, step)) {
                count--;
                guessed = false;
            } else if (!deflect(contact, dx, dy) || (stuck && isWedged(contact))) {
                return;
            }
            if (!probe(collider, toX - x, toY - y)) {
                collisions.touches.pass(collider, x, y, toX - x, toY - y);
                x = toX;
                y = toY;
                return;
            }
        }
    }

    /**
     * Turns the rest of the way along a surface, and returns whether any is left. A walker keeps its pace on a floor
     * and does not slip down it, and cannot walk up what is steeper.
     */
    private boolean deflect(Contact contact, double dx, double dy) {
        double restX = toX - x;
        double restY = toY - y;
        if (contact.normalY == 0) {
            toX = x;
            // What a slope has added to a walker's way ends with its walk.
            toY = fall != 0 && count > 1 && isFloor(contacts[count - 2]) ? y : toY;
        } else if (contact.normalX == 0) {
            toY = y;
        } else if (isFloor(contact)) {
            toY = y - restX * contact.normalX / contact.normalY;
            return restX != 0;
        } else {
            double into = restX * contact.normalX + restY * contact.normalY;
            double alongY = restY - into * contact.normalY;
            if (contact.normalY * fall < 0 && alongY * fall < 0) {
                toX = x;
            } else {
                toX -= into * contact.normalX;
                toY -= into * contact.normalY;
            }
        }
        return (toX - x) * dx + (toY - y) * dy > 0;
    }

    /** Whether the new way leads back into the surface that the box is still against. */
    private boolean isWedged(Contact contact) {
        Contact last = count > 1 ? contacts[count - 2] : contact;
        return (toX - x) * last.normalX + (toY - y) * last.normalY < -sweep.slack;
    }

    /** Shifts a move that a level or upright wall has stopped round its corner, and finishes it. No floor is slipped off. */
    private void nudge(Collider collider, double dx, double dy, double reach) {
        for (int i = 0; i < count; i++) {
            Contact contact = contacts[i];
            boolean level = contact.normalX == 0;
            double rest = level ? collider.y + dy - y : collider.x + dx - x;
            if ((!level && contact.normalY != 0)
                    || isFloor(contact)
                    || rest * (contact.normalX + contact.normalY) >= 0) {
                continue;
            }
            double place = corners.find(sweep, collider, x, y, level, level ? dx : dy, rest, reach);
            if (!Double.isNaN(place)) {
                x = level ? place : x;
                y = level ? y : place;
                slide(collider, level ? 0 : rest, level ? rest : 0, 0);
                return;
            }
        }
    }

    /** Lifts a walker over a low edge, as shapes that are drawn by hand have between them. */
    private boolean stepUp(Collider collider, double step) {
        double ahead = Math.signum(toX - x) * 0.01;
        double fromY = y;
        if (ahead != 0) {
            probe(collider, 0, -fall * step);
            advance(collider, 0, -fall * step);
            if (y != fromY && !probe(collider, ahead, 0) && hasFloorAt(collider, x + ahead, step)) {
                toY = y;
                return true;
            }
        }
        y = fromY;
        return false;
    }

    private boolean hasFloorAt(Collider collider, double atX, double depth) {
        sweep.setBox(collider, atX, y);
        return sweep.run(0, fall * depth) && isFloor(sweep.first);
    }

    /** Finds what a falling body stands on, and keeps it on a floor that falls away no further than the reach. */
    private void settle(BodyState body, Collider collider, double dy, double reach, boolean landed) {
        double down = Math.signum(body.gravity);
        double probeDepth = FOOTING + Math.min(reach, collider.bottom - collider.top + body.step);
        if (body.climbing && !findsLadder(collider, x, y, 0)) {
            body.stopClimbing();
            prepareToLand(down);
            probeDepth = FOOTING + Math.abs(dy);
        } else if (body.climbing || (dy * down < 0 && !landed)) {
            probeDepth = body.climbing && dy * down >= 0 ? FOOTING : 0;
        }
        boolean stands = probeDepth > 0 && probe(collider, 0, down * probeDepth) && sweep.first.normalY * down < -FLOOR;
        if (stands) {
            advance(collider, 0, down * probeDepth);
        }
        Entity ground = stands && sweep.first.obstacle instanceof Collider other ? other.entity.api : null;
        body.stand(stands, ground);
    }

    private void prepareToLand(double down) {
        sweep.landsOnPlatforms = true;
        sweep.landsOnLadders = down > 0;
    }

    /** Lifts a box out of what it has sunk into a little, unless it is on its way out. */
    private void surface(Collider collider, double dx, double dy) {
        depenetration.askFor(collider, null);
        depenetration.setBox(collider, x, y);
        if (depenetration.find() && depenetration.outX * dx + depenetration.outY * dy <= 0) {
            probe(collider, depenetration.outX, depenetration.outY);
            advance(collider, depenetration.outX, depenetration.outY);
        }
    }

    /** Lets a box that is buried among tiles, with no way out on any side, into the one that has stopped it. */
    private boolean dig(Collider collider) {
        if (!(sweep.first.obstacle instanceof TileCollider) || isFloor(sweep.first)) {
            return false;
        }
        depenetration.askFor(collider, null);
        depenetration.setBox(collider, x, y);
        if (!depenetration.isWalledIn()) {
            return false;
        }
        double share = Math.min(1, sweep.first.time + FOOTING / (Math.abs(sweep.dx) + Math.abs(sweep.dy)));
        x += sweep.dx * share;
        y += sweep.dy * share;
        return true;
    }

    private boolean probe(Collider collider, double dx, double dy) {
        sweep.setBox(collider, x, y);
        return sweep.run(dx, dy);
    }

    /** Goes as far as the last sweep found the way free. */
    private void advance(Collider collider, double dx, double dy) {
        Contact contact = sweep.first;
        double share = contact.obstacle == null ? 1 : contact.time;
        collisions.touches.pass(collider, x, y, dx * share, dy * share);
        x += dx * share;
        y += dy * share;
        if (contact.obstacle != null && contact.hasFaceX()) {
            x = contact.face - (contact.normalX < 0 ? collider.right : collider.left);
        } else if (contact.obstacle != null && contact.hasFaceY()) {
            y = contact.face - (contact.normalY < 0 ? collider.bottom : collider.top);
        }
    }

    /** A walker is always against its floor, so anything else that it meets is the news. */
    private void report(Collider collider, Hit hit) {
        int main = 0;
        while (main < count && isFloor(contacts[main])) {
            main++;
        }
        contacts[main % count].report(
                hit,
                x + (collider.left + collider.right) / 2,
                y + (collider.top + collider.bottom) / 2,
                Math.sqrt((x - collider.x) * (x - collider.x) + (y - collider.y) * (y - collider.y)));
        for (int i = 0; i < count; i++) {
            Contact contact = contacts[i];
            boolean steep = contact.normalY * fall < 0 && !isFloor(contact);
            hit.addSides(isFloor(contact) ? 0 : contact.normalX, steep ? 0 : contact.normalY);
        }
    }

    private boolean isFloor(Contact contact) {
        return contact.normalY * fall < -FLOOR;
    }

    private static double within(double coordinate) {
        return coordinate > FARTHEST ? FARTHEST : coordinate < -FARTHEST ? -FARTHEST : coordinate;
    }
}
