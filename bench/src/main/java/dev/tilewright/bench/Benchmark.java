package dev.tilewright.bench;

import java.nio.file.Path;
import java.util.List;

/** One topic of the performance page. It has a public constructor with no arguments, and is found without a list. */
public interface Benchmark {
    /** Measures, writing any files that it needs into the scratch folder. */
    List<Table> run(Path scratch) throws Exception;
}
