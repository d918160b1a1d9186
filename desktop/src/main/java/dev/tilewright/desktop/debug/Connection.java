package dev.tilewright.desktop.debug;

import dev.tilewright.desktop.debug.MessageReader.Received;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;

/** The link to the client. A thread only reads; requests are carried out on the game's thread, when it asks for them. */
final class Connection {
    private static final Received END = new Received("", false);
    private static final Pattern SEQUENCE = Pattern.compile("\"seq\"\\s*:\\s*(\\d{1,9})");
    private static final Pattern COMMAND = Pattern.compile("\"command\"\\s*:\\s*\"(\\w+)\"");

    /** The library would log each mistake that the client is told of anyway. A logger is kept only while it is held. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    final IDebugProtocolClient client;

    private final BlockingQueue<Received> inbox = new LinkedBlockingQueue<>();
    private final Queue<Runnable> afterResponse = new ArrayDeque<>();
    private final DebugMessageJsonHandler json;
    private final DebugRemoteEndpoint endpoint;
    private boolean closed;

    Connection(IDebugProtocolServer server, InputStream in, OutputStream out) {
        LIBRARY_LOG.setLevel(Level.OFF);
        json = new DebugMessageJsonHandler(ServiceEndpoints.getSupportedMethods(IDebugProtocolServer.class));
        endpoint = new DebugRemoteEndpoint(
                new StreamMessageConsumer(out, json), ServiceEndpoints.toEndpoint(server), Connection::errorOf);
        json.setMethodProvider(endpoint);
        client = ServiceEndpoints.toServiceObject(endpoint, IDebugProtocolClient.class);
        Thread reader = new Thread(() -> read(new MessageReader(in)), "debug requests");
        reader.setDaemon(true);
        reader.start();
    }

    /** Whether the client has gone. */
    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
    }

    /** Carries out the next request, if one comes within so many milliseconds. Returns whether one did. */
    boolean serve(long millis) {
        Received received;
        try {
            received = closed ? null : millis == 0 ? inbox.poll() : inbox.poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            received = END;
        }
        if (END.equals(received)) {
            closed = true;
        } else if (received != null) {
            handle(received);
            while (!afterResponse.isEmpty()) {
                afterResponse.remove().run();
            }
        }
        return received != null;
    }

    /** For an event that has to follow the response to the present request. */
    void afterResponse(Runnable action) {
        afterResponse.add(action);
    }

    /** Shows a line in the client's console. */
    void print(String category, String line) {
        OutputEventArguments output = new OutputEventArguments();
        output.setCategory(category);
        output.setOutput(line + "\n");
        client.output(output);
    }

    private void read(MessageReader reader) {
        try {
            for (Received next = reader.next(); next != null; next = reader.next()) {
                inbox.add(next);
            }
        } catch (IOException e) {
            // The client has gone, as at the end of the stream.
        } finally {
            inbox.add(END);
        }
    }

    private void handle(Received received) {
        if (!received.isMessage()) {
            refuse("", received.text());
            return;
        }
        Message message;
        try {
            message = json.parseMessage(received.text());
        } catch (MessageIssueException e) {
            refuse(received.text(), "the message is not JSON, or an argument is of the wrong type");
            return;
        } catch (RuntimeException | StackOverflowError e) {
            message = null;
        }
        if (message instanceof RequestMessage request && request.getMethod() != null) {
            endpoint.consume(request);
        } else {
            refuse(received.text(), "the message is no request of the Debug Adapter Protocol");
        }
    }

    /** Answers what is left of a request, so that a client which waits for it goes on. */
    private void refuse(String text, String reason) {
        Matcher sequence = SEQUENCE.matcher(text);
        Matcher command = COMMAND.matcher(text);
        DebugRequestMessage request = new DebugRequestMessage();
        request.setId(sequence.find() ? Integer.parseInt(sequence.group(1)) : 0);
        request.setMethod(command.find() ? command.group(1) : "");
        endpoint.handle(request, List.of(new MessageIssue(reason, ResponseErrorCode.ParseError.getValue())));
        print(OutputEventArgumentsCategory.CONSOLE, "tilewright: " + reason);
    }

    private static ResponseError errorOf(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null && !(cause instanceof RequestException)) {
            cause = cause.getCause();
        }
        String message = cause instanceof RequestException
                ? String.valueOf(cause.getMessage())
                : cause instanceof UnsupportedOperationException
                        ? "this debugger does not support that request"
                        : "the request cannot be carried out: " + cause;
        return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
    }
}
