package sam.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up logback in code, which starts much faster than XML. Warnings go to standard error. */
public final class Logging extends ContextAwareBase implements Configurator {
    /** Logback calls this. */
    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        sendTo(Terminal.standard(), context);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Sends the program's debug messages, such as the optimiser's steps, to this terminal. */
    static void debugTo(Terminal terminal) {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            sendTo(terminal, context);
            context.getLogger("sam").setLevel(Level.DEBUG);
        }
    }

    private static void sendTo(Terminal terminal, LoggerContext context) {
        TerminalAppender appender = new TerminalAppender(terminal, context.getBirthTime());
        appender.setContext(context);
        appender.start();
        var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.addAppender(appender);
        root.setLevel(Level.WARN);
    }

    private static final class TerminalAppender extends AppenderBase<ILoggingEvent> {
        private final Terminal terminal;
        private final long start;

        TerminalAppender(Terminal terminal, long start) {
            this.terminal = terminal;
            this.start = start;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String source = event.getLoggerName();
            IThrowableProxy thrown = event.getThrowableProxy();
            terminal.message(String.format(
                    Locale.ROOT,
                    "%7.3f s %s %s: %s%s",
                    (event.getTimeStamp() - start) / 1000.0,
                    event.getLevel(),
                    source.substring(source.lastIndexOf('.') + 1),
                    event.getFormattedMessage(),
                    thrown == null || !terminal.isVerbose() ? "" : "\n" + ThrowableProxyUtil.asString(thrown)));
        }
    }
}
