package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Changes the resources of a program for Windows, in the Portable Executable format. They all go into a new section at
 * the end, so that no address in the program moves.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer has an array of its own.
final class PeResources {
    private static final int SECTION = 40;
    private static final int TABLE = 16;
    private static final int ENTRY = 8;
    private static final int LEAF = 16;
    private static final int IS_TABLE = 0x80000000;
    private static final int US_ENGLISH = 0x409;

    private final ByteBuffer in;
    private final int fileHeader;
    private final int optionalHeader;
    private final int resourceEntry;
    private final int sections;
    private final int sectionCount;

    /** By type and then by number, in the order that Windows searches them. */
    private final Map<Integer, Map<Integer, byte[]>> resources = new TreeMap<>();

    PeResources(byte[] program) {
        in = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
        fileHeader = in.getInt(0x3c) + 4;
        optionalHeader = fileHeader + 20;
        resourceEntry = optionalHeader + (in.getChar(optionalHeader) == 0x20b ? 112 : 96) + 2 * ENTRY;
        sections = optionalHeader + in.getChar(fileHeader + 16);
        sectionCount = in.getChar(fileHeader + 2);
        if (in.getInt(resourceEntry) != 0) {
            read(offsetOf(in.getInt(resourceEntry)));
        }
    }

    byte[] get(int type, int number) {
        return resources.getOrDefault(type, Map.of()).getOrDefault(number, new byte[0]);
    }

    void put(int type, int number, byte[] data) {
        resources.computeIfAbsent(type, unused -> new TreeMap<>()).put(number, data);
    }

    /** The program with these resources, and without any signature, which would no longer fit. */
    byte[] program() throws IOException {
        int header = sections + sectionCount * SECTION;
        if (header + SECTION > in.getInt(optionalHeader + 60)) {
            throw new IOException("the launcher of that JDK has no room for an icon");
        }
        int pageSize = in.getInt(optionalHeader + 32);
        int blockSize = in.getInt(optionalHeader + 36);
        int address = align(in.getInt(optionalHeader + 56), pageSize);
        int start = align(in.getInt(header - SECTION + 20) + in.getInt(header - SECTION + 16), blockSize);
        byte[] tree = tree(address);
        ByteBuffer out = buffer(start + align(tree.length, blockSize));
        out.put(in.array(), 0, Math.min(start, in.capacity())).put(start, tree);
        if (in.getInt(resourceEntry) != 0) {
            // Some tools look for the resources by their section's name.
            out.put(sectionOf(in.getInt(resourceEntry)), ".unused\0".getBytes(US_ASCII));
        }
        out.position(header)
                .put(".rsrc\0\0\0".getBytes(US_ASCII))
                .putInt(tree.length)
                .putInt(address);
        out.putInt(out.capacity() - start).putInt(start).putLong(0).putInt(0).putInt(0x40000040); // Data, to be read.
        out.putShort(fileHeader + 2, (short) (sectionCount + 1));
        out.putInt(optionalHeader + 56, align(address + tree.length, pageSize));
        out.putInt(optionalHeader + 64, 0); // The checksum, which only drivers need.
        out.putInt(resourceEntry, address).putInt(resourceEntry + 4, tree.length);
        return out.putLong(resourceEntry + 2 * ENTRY, 0).array();
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int align(int value, int step) {
        return (value + step - 1) / step * step;
    }

    private void read(int root) {
        entriesOf(root, root)
                .forEach((type, numbers) -> entriesOf(root, numbers).forEach((number, languages) -> {
                    for (int leaf : entriesOf(root, languages).values()) {
                        int data = offsetOf(in.getInt(leaf));
                        put(type, number, Arrays.copyOfRange(in.array(), data, data + in.getInt(leaf + 4)));
                    }
                }));
    }

    /** Where each numbered entry of a table leads. A launcher has no named ones. */
    private Map<Integer, Integer> entriesOf(int root, int table) {
        Map<Integer, Integer> entries = new TreeMap<>();
        for (int i = 0; i < in.getChar(table + 14); i++) {
            int entry = table + TABLE + (in.getChar(table + 12) + i) * ENTRY;
            entries.put(in.getInt(entry), root + (in.getInt(entry + 4) & ~IS_TABLE));
        }
        return entries;
    }

    private int offsetOf(int address) {
        return in.getInt(sectionOf(address) + 20) + address - in.getInt(sectionOf(address) + 12);
    }

    private int sectionOf(int address) {
        int section = sections + (sectionCount - 1) * SECTION;
        while (in.getInt(section + 12) > address) {
            section -= SECTION;
        }
        return section;
    }

    /** Three levels of tables, for type, number and language, each followed by what it leads to. */
    private byte[] tree(int address) {
        ByteBuffer out = buffer(TABLE
                + resources.values().stream()
                        .flatMap(ofType -> ofType.values().stream())
                        .mapToInt(data -> data.length + 8 * TABLE)
                        .sum());
        int typeEntry = table(out, resources.size());
        for (var type : resources.entrySet()) {
            out.putInt(typeEntry, type.getKey()).putInt(typeEntry + 4, IS_TABLE | out.position());
            typeEntry += ENTRY;
            int entry = table(out, type.getValue().size());
            for (var resource : type.getValue().entrySet()) {
                out.putInt(entry, resource.getKey()).putInt(entry + 4, IS_TABLE | out.position());
                entry += ENTRY;
                int language = table(out, 1);
                out.putInt(language, US_ENGLISH).putInt(language + 4, out.position());
                out.putInt(address + out.position() + LEAF)
                        .putInt(resource.getValue().length)
                        .putLong(0);
                out.put(resource.getValue()).position(align(out.position(), 8));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Leaves room for the entries, and returns where they begin. */
    private static int table(ByteBuffer out, int entries) {
        int first = out.position() + TABLE;
        out.putShort(first - 2, (short) entries).position(first + entries * ENTRY);
        return first;
    }
}
