package needle.grader.server.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.LinkedHashSet;
import java.util.List;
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
    private static final int THREADS = 48;
    /** Connections that the system holds while all threads are busy. */
    private static final int BACKLOG = 2048;
    /** Far more files than an upload may have are still read to the end, so that the refusal reaches their sender. */
    private static final int MOST_PARTS = 5000;
    private static final int STOP_MILLIS = 5000;

    private final ServerSocketChannel socket;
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
        Dispatcher dispatcher = new Dispatcher(store, url);
        javalin = Javalin.start(config -> {
            configure(config);
            // A proxy may pass the public URL's path on or strip it, so both are answered.
            for (String prefix : new LinkedHashSet<>(List.of(url.path(), ""))) {
                for (Feature feature : features) {
                    feature.routes().forEach(route -> config.routes.addHttpHandler(route.method(),
                            prefix + route.path(), context -> dispatcher.dispatch(feature.getClass(), route, context)));
                }
            }
            config.routes.exception(HttpResponseException.class, (none, context) -> dispatcher.noRoute(context));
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
        }
        IOUtils.closeQuietly(socket);
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = RequestBody.LARGEST_FORM;
        config.jetty.multipartConfig.maxInMemoryFileSize(256, SizeUnit.KB);
        config.jetty.multipartConfig.maxTotalRequestSize(RequestBody.LARGEST_WITH_FILES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormKeys(MOST_PARTS));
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
