package dev.tilewright.bench;

import java.nio.file.Path;
import java.util.List;

/** One topic of the performance page. Its name ends in Benchmark, and its public constructor takes no arguments. */
public interface Benchmark {
    /** Measures, writing any files that it needs into the scratch folder. */
    List<Table> run(Path scratch) throws Exception;
}
