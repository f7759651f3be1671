/** What forecasts and reference points share. It is not part of the API. */
@NullMarked
package sam.forecast.internal;

import org.jspecify.annotations.NullMarked;
