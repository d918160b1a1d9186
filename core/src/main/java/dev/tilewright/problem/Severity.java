package dev.tilewright.problem;

import java.util.Locale;

/** How bad a problem is. */
public enum Severity {
    /** Probably a mistake, but everything works. */
    WARNING,
    /** Something does not work as it was meant to. */
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
