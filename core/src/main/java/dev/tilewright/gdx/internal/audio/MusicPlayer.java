package dev.tilewright.gdx.internal.audio;

import dev.tilewright.files.GameFile;
import dev.tilewright.world.internal.sound.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams the music that is wanted, and fades from one piece to the next. */
final class MusicPlayer {
    /** More than this many pieces at once are a script that changes its mind in every tick. */
    private static final int MOST_FADING = 3;

    private final SoundBank bank;
    private final Function<String, Optional<GameFile>> files;
    private final List<Piece> pieces = new ArrayList<>();
    private Track wanted = Track.music("", 0);
    private @Nullable Piece current;

    private static final class Piece {
        final Playback playback;
        double level;

        /** How far the level moves in a second. */
        double speed;

        Piece(Playback playback) {
            this.playback = playback;
        }
    }

    MusicPlayer(SoundBank bank, Function<String, Optional<GameFile>> files) {
        this.bank = bank;
        this.files = files;
    }

    void update(Track track, double seconds, double volume) {
        // An equal track is a new call, which plays an ended jingle again.
        if (track != wanted) {
            change(track);
        }
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            double goal = piece == current ? track.volume() : 0;
            double step = Double.isFinite(piece.speed) ? piece.speed * seconds : 1;
            piece.level += Math.max(-step, Math.min(step, goal - piece.level));
            piece.playback.update(Math.max(0, piece.level * volume), 1, 0);
            if (piece != current && (piece.level <= 0 || pieces.size() - i > MOST_FADING)) {
                pieces.remove(i).playback.dispose();
            }
        }
    }

    void dispose() {
        pieces.forEach(piece -> piece.playback.dispose());
        pieces.clear();
        current = null;
        wanted = Track.music("", 0);
    }

    private void change(Track track) {
        boolean ended = current != null && current.playback.isOver();
        if (ended || !track.path().equals(wanted.path())) {
            current = files.apply(track.path())
                    .map(bank::music)
                    .map(clip -> new Piece(new Playback(clip, bank)))
                    .orElse(null);
            if (current != null) {
                pieces.add(current);
            }
        }
        if (current != null) {
            current.playback.setLoop(track.loop(), track.loopStart(), track.loopEnd());
        }
        if (ended || !track.equals(wanted)) {
            for (Piece piece : pieces) {
                double way = Math.abs((piece == current ? track.volume() : 0) - piece.level);
                piece.speed = track.fade() == 0 ? Double.POSITIVE_INFINITY : way / track.fade();
            }
        }
        wanted = track;
    }
}
