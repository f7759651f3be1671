package sam.diagnostics.internal.wire;

/** What kind of value follows. */
enum Tag {
    NULL,
    /** One that was written before, by its number. */
    SEEN,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    TEXT,
    ENUM,
    ARRAY,
    LIST,
    SET,
    MAP,
    OPTIONAL,
    OPTIONAL_INT,
    OPTIONAL_DOUBLE,
    /** By its {@link Shape}. */
    FIELDS,
    /** A plugin's own type of option, by its text. */
    PARSED,
    COMPONENT,
    FIT,
    MODEL
}
