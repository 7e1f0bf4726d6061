package needle.grader.server.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.rules.PublicUrl;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Database;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The HTTP server. It binds its port first, since with port 0 the public URL depends on it. */
public final class WebServer implements AutoCloseable {
    /** These only move bytes. Requests are answered on the threads of their {@link Workload}. */
    private static final int THREADS = 16;
    /** Connections that the system holds while all threads are busy. */
    private static final int BACKLOG = 2048;
    private static final int STOP_MILLIS = 5000;

    private final ServerSocketChannel socket;
    private Dispatcher dispatcher;
    private Javalin javalin;

    public WebServer(InetAddress host, int port) {
        ServerSocketChannel opened = null;
        try {
            opened = ServerSocketChannel.open();
            socket = opened.bind(new InetSocketAddress(host, port), BACKLOG);
        } catch (IOException e) {
            IOUtils.closeQuietly(opened);
            throw new InputException("Needle cannot listen on " + host.getHostAddress() + ", port " + port + ": "
                    + e.getMessage() + ". Choose another --port or --host.", e);
        }
    }

    public int port() {
        return socket.socket().getLocalPort();
    }

    public void start(CourseStore store, PublicUrl url, List<Feature> features) {
        dispatcher = new Dispatcher(store, url,
                !url.isLocal() || !socket.socket().getInetAddress().isLoopbackAddress());
        javalin = Javalin.start(config -> {
            configure(config);
            // A proxy may pass the public URL's path on or strip it, so both are answered.
            for (String prefix : new LinkedHashSet<>(List.of(url.path(), ""))) {
                for (Feature feature : features) {
                    feature.routes().forEach(route -> add(config, prefix, feature, route));
                }
            }
            Stream.of(HandlerType.GET, HandlerType.HEAD, HandlerType.POST, HandlerType.PUT, HandlerType.PATCH,
                    HandlerType.DELETE, HandlerType.OPTIONS)
                    .forEach(method -> config.routes.addHttpHandler(method, "*", dispatcher::notFound));
        });
    }

    /** Lets the requests that are under way finish. */
    @Override
    public void close() {
        if (javalin != null) {
            try {
                javalin.stop();
            } catch (JavalinException e) {
                JudgeLog.note("some requests were cut off: " + Database.causeOf(e));
            }
            dispatcher.close();
        }
        IOUtils.closeQuietly(socket);
    }

    private void add(JavalinConfig config, String prefix, Feature feature, Route route) {
        // Left to itself, Javalin answers HEAD with 200 and asks nobody.
        for (HandlerType method : route.method().equals(HandlerType.GET) ? List.of(HandlerType.GET, HandlerType.HEAD)
                : List.of(route.method())) {
            config.routes.addHttpHandler(method, prefix + route.path(),
                    context -> dispatcher.dispatch(feature.getClass(), route, context));
        }
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = new QueuedThreadPool(THREADS, 4);
        config.jetty.modifyServer(server -> server.setStopTimeout(STOP_MILLIS));
        config.jetty.addConnector((server, http) -> {
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setShutdownIdleTimeout(100);
            try {
                connector.open(socket);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return connector;
        });
    }
}
