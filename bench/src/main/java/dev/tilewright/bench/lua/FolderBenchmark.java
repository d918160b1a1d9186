package dev.tilewright.bench.lua;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.lua.Race.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The workloads in the folder that {@code LUA_WORKLOADS} names. Each Lua file there returns a function that plays a round
 * and gives a checksum, or just defines {@code round}. What they require goes into {@code lib}.
 */
public final class FolderBenchmark implements Benchmark {
    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        String named = System.getenv("LUA_WORKLOADS");
        if (named == null) {
            return List.of();
        }
        Path folder = Path.of(named).toRealPath();
        List<Workload> workloads = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = scratch.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
                String name = file.getFileName().toString();
                if (folder.equals(file.getParent()) && name.matches("[\\w -]+\\.lua")) {
                    if (!Files.readString(file, ISO_8859_1).contains("\nreturn ")) {
                        Files.write(copy, "\nreturn round\n".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
                    }
                    workloads.add(new Workload(name.substring(0, name.lastIndexOf('.')), ""));
                }
            }
        }
        if (workloads.isEmpty()) {
            throw new IllegalArgumentException("LUA_WORKLOADS names " + folder + ", which has no Lua file");
        }
        return List.of(new Race(scratch, 5)
                .run(
                        "Other people's Lua",
                        "These workloads come from outside the project.",
                        workloads,
                        List.of(Race.LUA, Race.LUAJIT)));
    }
}
