package org.shoalnlp.internal.io.format;

import java.util.List;
import java.util.function.Consumer;
import org.shoalnlp.internal.text.Key;
import org.shoalnlp.internal.text.source.RecordException;

/**
 * How to read a file, whatever its format.
 *
 * @param bad gets each bad record, and may throw; reading then goes on after that record
 * @param joinTexts whether the texts that a corpus file marks share a document
 * @param keys the layers to take from Shoal's own JSON
 */
public record ReadOptions(
    TableColumns columns, Consumer<RecordException> bad, boolean joinTexts, List<Key<?>> keys) {}
