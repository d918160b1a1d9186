package dev.tilewright.desktop.debug;

import dev.tilewright.desktop.debug.DebugEvent.EventKind;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.lua.Coroutine;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/**
 * Step back and reverse continue. A game cannot run backwards, so this plays a stretch of its {@link History} again to
 * survey it for the last place to stop at before the present, and then once more up to that place.
 */
final class TimeTravel {
    private static final long LONGEST_STRETCH = 240;

    private final DebugSession session;
    private final Debugger debugger;
    private final Play play;
    private final History history;
    private @Nullable Runnable pending;

    /** The event of this number, among those of a tick that a survey counts. */
    private record Destination(long tick, int number) {}

    TimeTravel(DebugSession session, Play play) {
        this.session = session;
        this.play = play;
        debugger = session.debugger;
        history = play.history();
    }

    /** Whether it waits for the running tick to end. */
    boolean isPending() {
        return pending != null;
    }

    /** Goes to the line before, without going into calls. */
    void stepBack(StopState from) {
        leave(from, () -> {
            for (long span = 0; !session.isEnded(); span = 4 * span + 1) {
                long first = Math.max(history.oldest() + 1, from.event.tick() - span);
                Destination found = survey(new LineSurvey(from), first, from.event.tick());
                if (found != null || first == history.oldest() + 1) {
                    goTo(found, TimeTravel::isLine, event -> StoppedEventArgumentsReason.STEP, true);
                    return;
                }
            }
        });
    }

    /** Goes to the last breakpoint, write or error. */
    void reverseContinue(StopState from) {
        leave(from, () -> {
            Destination found = null;
            long last = from.event.tick();
            for (long span = 0; found == null && last > history.oldest() && !session.isEnded(); ) {
                long first = Math.max(history.oldest() + 1, last - span);
                found = survey(new LastEventSearch(from.event, this::isHit, last == from.event.tick()), first, last);
                last = first - 1;
                span = Math.min(LONGEST_STRETCH, 4 * span + 15);
            }
            goTo(found, this::isHit, event -> event.kind().reason, false);
        });
    }

    /** Makes the journey that was asked for, between ticks. It returns when the tick that it has stopped in is over. */
    void travel() {
        while (pending != null && !session.isEnded()) {
            Runnable journey = pending;
            pending = null;
            // It undoes what the user has set.
            debugger.takeEdit();
            journey.run();
        }
        pending = null;
    }

    /** A change that the user has made is in no input, so the ticks before it no longer lead here. */
    void noteEdits() {
        if (pending == null && debugger.takeEdit()) {
            history.forget();
        }
    }

    private void leave(StopState from, Runnable journey) {
        if (from.event.tick() <= history.oldest()) {
            throw new RequestException("there is nothing to go back to: the history begins after this");
        }
        pending = () -> {
            if (from.event.tick() > history.oldest()) {
                journey.run();
            } else {
                goTo(null, event -> true, event -> "", true);
            }
        };
        debugger.head(StopCondition.NONE);
    }

    private @Nullable Destination survey(LastEventSearch survey, long first, long last) {
        seek(first - 1);
        debugger.head(survey);
        while (play.ticks() < last && play.ticks() >= history.oldest()) {
            play.tick();
            session.keepAlive();
        }
        return survey.result();
    }

    /** With no mark, it goes to the first line that the history has. */
    private void goTo(
            @Nullable Destination mark,
            Predicate<DebugEvent> counts,
            Function<DebugEvent, String> reason,
            boolean allLines) {
        if (session.isEnded()) {
            return;
        }
        seek(mark == null ? history.oldest() : mark.tick - 1);
        // From there on, the game prints and sounds again. It keeps its inputs, and so does what it did before.
        play.game().forgetFuture();
        if (mark == null) {
            session.connection.print(
                    OutputEventArgumentsCategory.CONSOLE,
                    "nothing earlier: the history begins with tick " + (history.oldest() + 1));
            debugger.head(new Approach(1, TimeTravel::isLine, event -> StoppedEventArgumentsReason.ENTRY, true));
        } else {
            debugger.head(new Approach(mark.number, counts, reason, allLines));
        }
        play.tick();
    }

    private void seek(long tick) {
        debugger.head(StopCondition.NONE);
        debugger.unwatched(() -> history.seek(tick));
        debugger.movedTo(play.ticks());
    }

    private static boolean isLine(DebugEvent event) {
        return event.kind() == EventKind.LINE;
    }

    private boolean isHit(DebugEvent event) {
        return (event.kind() == EventKind.ERROR && debugger.stopsOnErrors)
                || event.triggers().stream()
                        .anyMatch(trigger -> trigger.stopsInReverse(debugger.evaluator(), event.place()));
    }

    /** Finds the last event that counts before the present, which it knows by its place and its clock. */
    private static class LastEventSearch implements StopCondition {
        private final DebugEvent present;
        private final Predicate<DebugEvent> counts;
        private final boolean allLines;
        private long tick;
        private int number;
        private @Nullable Destination latest;
        private @Nullable Destination found;
        private long distance = Long.MAX_VALUE;

        LastEventSearch(DebugEvent present, Predicate<DebugEvent> counts, boolean allLines) {
            this.present = present;
            this.counts = counts;
            this.allLines = allLines;
        }

        @Nullable
        Destination result() {
            return found;
        }

        /** The answer, if the present were this event. */
        @Nullable
        Destination before(DebugEvent event) {
            return latest;
        }

        void note(DebugEvent event, Destination mark) {
            latest = mark;
        }

        @Override
        public @Nullable String reasonToStop(DebugEvent event) {
            number = event.tick() == tick ? number : 0;
            tick = event.tick();
            long away = Math.abs(event.clock() - present.clock());
            if (tick == present.tick() && event.isAtPlaceOf(present) && away < distance) {
                distance = away;
                found = before(event);
            } else if (distance == Long.MAX_VALUE && seemsEarlier(event)) {
                // The present may never come, as when it was in a draw, or a write that is no longer watched.
                found = before(event);
            }
            if (counts.test(event)) {
                note(event, new Destination(tick, ++number));
            }
            return null;
        }

        private boolean seemsEarlier(DebugEvent event) {
            return event.tick() < present.tick()
                    || event.clock() < present.clock()
                    || (event.clock() == present.clock() && (event.frame() == null || event.pc() <= present.pc()));
        }

        @Override
        public boolean seesAllLines() {
            return allLines;
        }

        @Override
        public boolean isLive() {
            return false;
        }
    }

    /** Counts lines, and takes those that stepping over would have stopped at. In a coroutine, they are its own. */
    private static final class LineSurvey extends LastEventSearch {
        private final StopState from;
        private final Map<Coroutine, Destination> inCoroutines = new WeakHashMap<>();

        LineSurvey(StopState from) {
            super(from.event, TimeTravel::isLine, true);
            this.from = from;
        }

        @Override
        @Nullable
        Destination before(DebugEvent event) {
            return followsCoroutine() ? inCoroutines.get(from.machine.calls.coroutine) : super.before(event);
        }

        @Override
        void note(DebugEvent event, Destination mark) {
            Coroutine running = from.machine.calls.coroutine;
            if (!followsCoroutine()) {
                if (from.coroutine != null || from.depth == 0 || LuaFrame.isWithin(from.machine, false, from.depth)) {
                    super.note(event, mark);
                }
            } else if (running != null && LuaFrame.isWithin(from.machine, true, from.depth)) {
                inCoroutines.put(running, mark);
            }
        }

        /** From its very first line, a step back leaves it. */
        private boolean followsCoroutine() {
            return from.coroutine != null && !(from.depth == 1 && isLine(from.event) && from.event.pc() == 1);
        }
    }

    /** Runs up to a mark. A game that has not gone the same way again stops at the end of that tick. */
    private static final class Approach implements StopCondition {
        private final Predicate<DebugEvent> counts;
        private final Function<DebugEvent, String> reason;
        private final boolean allLines;
        private int left;

        Approach(int number, Predicate<DebugEvent> counts, Function<DebugEvent, String> reason, boolean allLines) {
            left = number;
            this.counts = counts;
            this.reason = reason;
            this.allLines = allLines;
        }

        @Override
        public @Nullable String reasonToStop(DebugEvent event) {
            if (counts.test(event) && --left == 0) {
                return reason.apply(event);
            }
            return event.kind() == EventKind.TICK_END ? StoppedEventArgumentsReason.STEP : null;
        }

        @Override
        public boolean seesAllLines() {
            return allLines;
        }

        @Override
        public boolean isLive() {
            return false;
        }
    }
}
