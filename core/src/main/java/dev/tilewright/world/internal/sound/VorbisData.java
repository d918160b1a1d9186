package dev.tilewright.world.internal.sound;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The first Vorbis stream of an Ogg file. Its packets are indexed, so that decoding can begin anywhere. */
final class VorbisData implements SoundData {
    private static final int HEADERS = 3;

    private final Info info = new Info();
    private final Comment comment = new Comment();
    private final List<IndexedPacket> packets = new ArrayList<>();
    private int headers;
    private int lastBlockSize;

    /** What to add to a page's position to count as the packets do. Above 0, so many frames at the start are padding. */
    private @Nullable Long shift;

    private long end = Long.MAX_VALUE;
    private boolean damaged;

    /** The end is the count of frames that are complete with it. */
    private record IndexedPacket(byte[] bytes, long end) {}

    VorbisData(byte[] bytes) {
        info.init();
        comment.init();
        SyncState sync = new SyncState();
        int at = sync.buffer(bytes.length);
        System.arraycopy(bytes, 0, sync.data, at, bytes.length);
        sync.wrote(bytes.length);
        StreamState stream = null;
        Page page = new Page();
        Packet packet = new Packet();
        for (int found = sync.pageout(page); found != 0; found = sync.pageout(page)) {
            if (found > 0 && stream == null) {
                stream = new StreamState();
                stream.init(page.serialno());
            }
            if (found > 0 && stream != null && stream.pagein(page) == 0) {
                for (int whole = stream.packetout(packet); whole != 0; whole = stream.packetout(packet)) {
                    damaged |= whole < 0;
                    if (whole > 0) {
                        add(packet);
                    }
                }
            }
        }
        if (packets.isEmpty()) {
            throw new IllegalArgumentException("it has no sound");
        }
    }

    @Override
    public int rate() {
        return info.rate;
    }

    @Override
    public long frames() {
        return Math.max(0, Math.min(end, packets.get(packets.size() - 1).end) - padding());
    }

    @Override
    public String speakers() {
        return Downmix.speakers(info.channels, "C", "LR", "LCR", "LRlr", "LCRlr", "LCRlrE", "LCRlrCE", "LCRlrlrE");
    }

    @Override
    public LoopPoints loop() {
        StringJoiner tags = new StringJoiner("\n");
        for (int i = 0; i < comment.comments; i++) {
            tags.add(comment.getComment(i));
        }
        return LoopPoints.inTags(tags.toString(), info.rate);
    }

    @Override
    public boolean isDamaged() {
        return damaged;
    }

    @Override
    public SampleDecoder decoderAt(long frame) {
        // A packet is completed by the one before, which is decoded for that alone.
        int first = 0;
        while (first + 1 < packets.size() && packets.get(first + 1).end <= frame + padding()) {
            first++;
        }
        return new VorbisDecoder(first);
    }

    private long padding() {
        return shift == null ? 0 : Math.max(0, shift);
    }

    private void add(Packet packet) {
        if (headers < HEADERS) {
            if (info.synthesis_headerin(comment, packet) < 0) {
                throw new IllegalArgumentException("a header is damaged");
            }
            headers++;
            return;
        }
        int blockSize = packet.bytes == 0 ? 0 : info.blocksize(packet);
        if (blockSize <= 0) {
            return;
        }
        long complete = packets.isEmpty() ? 0 : packets.get(packets.size() - 1).end + (lastBlockSize + blockSize) / 4;
        lastBlockSize = blockSize;
        packets.add(new IndexedPacket(
                Arrays.copyOfRange(packet.packet_base, packet.packet, packet.packet + packet.bytes), complete));
        if (packet.granulepos >= 0 && packet.e_o_s != 0) {
            end = packet.granulepos + (shift == null ? 0 : shift);
        } else if (packet.granulepos >= 0 && shift == null) {
            shift = complete - packet.granulepos;
        }
    }

    private final class VorbisDecoder implements SampleDecoder {
        private final DspState state = new DspState();
        private final com.jcraft.jorbis.Block block;
        private int next;

        VorbisDecoder(int first) {
            state.synthesis_init(info);
            block = new com.jcraft.jorbis.Block(state);
            decode(first, 0);
            next = first + 1;
        }

        @Override
        public SoundData.@Nullable SampleBlock next() {
            if (next == packets.size()) {
                return null;
            }
            long start = packets.get(next - 1).end;
            int count = (int) (packets.get(next).end - start);
            return new SoundData.SampleBlock(start - padding(), decode(next++, count));
        }

        /** The last so many frames that a packet completes. One that cannot be read gives silence. */
        private float[][] decode(int index, int count) {
            Packet packet = new Packet();
            packet.packet_base = packets.get(index).bytes;
            packet.bytes = packet.packet_base.length;
            packet.granulepos = -1;
            packet.packetno = index;
            if (block.synthesis(packet) == 0) {
                state.synthesis_blockin(block);
            }
            float[][][] pcm = new float[1][][];
            int[] starts = new int[info.channels];
            int ready = state.synthesis_pcmout(pcm, starts);
            float[][] samples = new float[info.channels][count];
            for (int channel = 0; channel < info.channels && count > 0 && ready >= count; channel++) {
                System.arraycopy(pcm[0][channel], starts[channel] + ready - count, samples[channel], 0, count);
            }
            state.synthesis_read(ready);
            return samples;
        }
    }
}
