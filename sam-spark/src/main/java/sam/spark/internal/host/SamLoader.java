package sam.spark.internal.host;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Loads SAM and its libraries apart from Spark's. Of Spark's side it shows only this package. */
public final class SamLoader extends URLClassLoader {
    private static final String SHARED = SamLoader.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    public SamLoader(List<Path> classPath) throws MalformedURLException {
        super("sam", urls(classPath), getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return name.startsWith(SHARED)
                ? Class.forName(name, false, SamLoader.class.getClassLoader())
                : super.loadClass(name, resolve);
    }

    /** Libraries look for services through the thread's loader, so each crossing between the two sides changes it. */
    static <T> T within(@Nullable ClassLoader loader, Callable<T> action) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return action.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static URL[] urls(List<Path> classPath) throws MalformedURLException {
        URL[] urls = new URL[classPath.size()];
        for (int k = 0; k < urls.length; k++) {
            urls[k] = classPath.get(k).toUri().toURL();
        }
        return urls;
    }
}
