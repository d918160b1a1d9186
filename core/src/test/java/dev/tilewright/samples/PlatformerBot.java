package dev.tilewright.samples;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import java.util.Set;

/** Plays Cloudberry with no knowledge of its maps: it runs to the right, and deals with what it sees ahead. */
final class PlatformerBot extends Bot {
    private static final int LONGEST_JUMP = 60;

    private final boolean careful;
    private double landing = Double.POSITIVE_INFINITY;

    /** One that is not careful never jumps. */
    PlatformerBot(Game game, boolean careful) {
        super(game, "fox");
        this.careful = careful;
    }

    @Override
    void decide(Set<String> actions) {
        var body = hero().body();
        if (!careful) {
            actions.add("right");
        } else if (world().tiles().property(hero().centerX(), body.bottom() - 0.01, "ladder") != null) {
            actions.add("up");
        } else if (body.grounded()) {
            landing = Double.POSITIVE_INFINITY;
            walk(actions);
        } else {
            if (holds("jump") && body.vy() < 0) {
                actions.add("jump");
            }
            if (hero().centerX() < landing) {
                actions.add("right");
            }
        }
    }

    private void walk(Set<String> actions) {
        double x = hero().centerX();
        double feet = hero().body().bottom();
        Entity ground = hero().body().ground();
        Entity raft = hero().nearest("moving_platform", 250);
        boolean riding = ground != null && ground.is("moving_platform");
        if (riding && x >= ground.centerX() && !world().solidAt(ground.body().right() + 4, feet + 1, 1, 4)) {
            return;
        }
        if (riding && x >= ground.centerX() && world().solidAt(ground.body().right() + 4, feet - 4)) {
            return;
        }
        if (!riding && !isSafe(x + 4, feet)) {
            double beyond = x + 8;
            while (beyond < x + LONGEST_JUMP && !(isSafe(beyond, feet) && !isRaft(beyond, feet))) {
                beyond += 2;
            }
            if (beyond >= x + LONGEST_JUMP && raft != null) {
                return;
            }
            landing = beyond + 6;
            jump(actions);
        } else if (world().solidAt(x + 8, feet - 14)
                || world().tiles().property(x + 14, feet - 4, "deadly") != null
                || !world().inRect(x, feet - 16, 30, 24, "snail").isEmpty()) {
            jump(actions);
        } else if (!world().inRect(x + 20, feet - 44, 12, 44, "bee").isEmpty() && beeIsLow(feet)) {
            return;
        }
        actions.add("right");
    }

    private boolean beeIsLow(double feet) {
        return hero().nearest("bee").body().bottom() > feet - 34;
    }

    private void jump(Set<String> actions) {
        if (!holds("jump")) {
            actions.add("jump");
        }
    }

    /** Whether there is something to stand on at or below a point, before anything deadly. */
    private boolean isSafe(double x, double feet) {
        if (isRaft(x, feet)) {
            return true;
        }
        for (double y = feet - 8; y < feet + 56; y += 4) {
            if (world().tiles().property(x, y, "deadly") != null) {
                return false;
            }
            if (world().tiles().at(x, y, "land") != null
                    || !world().inRect(x, y, 1, 4, "crumbling_block").isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean isRaft(double x, double feet) {
        return world().inRect(x, feet, 2, 2, "moving_platform").stream()
                .anyMatch(raft -> Math.abs(raft.y() - feet) < 1);
    }
}
