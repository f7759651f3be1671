package sam.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Explains one field of a public options record to users. The field's name is its YAML key.
 *
 * <p>A field can be a boolean, int, double, String, enum, {@link sam.api.Matrix} (a CSV file, or a list of rows),
 * {@link sam.api.settings.Smoothing}, any type with a static {@code parse(String)} that reads its {@code toString}
 * (such as {@link sam.api.Range}), or a List of those. It may be nullable. The record's constructor refuses a bad
 * value with an IllegalArgumentException.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
    String value();
}
