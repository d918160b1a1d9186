package dev.tilewright.desktop.debug;

import org.jspecify.annotations.Nullable;

/** A request that cannot be met. Its message is the client's answer, and debugging goes on. */
final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RequestException(String message) {
        super(message);
    }

    /** An argument that the protocol requires. */
    static <T> T required(@Nullable T argument, String name) {
        if (argument == null) {
            throw new RequestException("the request lacks its '" + name + "'");
        }
        return argument;
    }
}
