package org.hubcycle.io.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.io.text.TextFiles;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.network.InvalidInputException;

/** CSV files to sheets. Files of one reader that share a separator were saved alike, and share a decimal mark. */
public final class CsvReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int HEAD_LENGTH = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t ]*\\R");
    /** How exports stop Excel from dropping leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private static final CsvFactory FACTORY = CsvFactory.builder()
            .enable(CsvParser.Feature.TRIM_SPACES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(2 * InputLimits.TEXT_LENGTH)
                    .build())
            .build();

    private final Map<Character, NumberStyle> numberStyle = new HashMap<>();
    private final InputLimits limits;
    private final Faults faults;

    public CsvReader(InputLimits limits, Faults faults) {
        this.limits = limits;
        this.faults = faults;
    }

    public Sheet read(Path file, ToLongFunction<Stream<String>> headers) {
        String text = TextFiles.read(file, faults::warn);
        Matcher declared = DECLARED.matcher(text);
        int start = declared.lookingAt() ? declared.end() : 0;
        char separator = start > 0 ? declared.group(1).charAt(0) : separator(text, headers);
        NumberStyle.Habit habit = separator == ',' ? NumberStyle.Habit.USUALLY_POINT : NumberStyle.Habit.UNKNOWN;
        Sheet sheet = new Sheet(
                file.toString(), numberStyle.computeIfAbsent(separator, key -> new NumberStyle(habit)), limits);
        parse(text.substring(start), separator, start > 0 ? 2 : 1, sheet);
        return sheet;
    }

    /** The one that splits some line into most of the expected headers: counting would be misled by decimal commas. */
    private static char separator(String text, ToLongFunction<Stream<String>> headers) {
        String head = text.substring(0, Math.min(text.length(), HEAD_LENGTH));
        char best = SEPARATORS.charAt(0);
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            Pattern separator = Pattern.compile(Pattern.quote(SEPARATORS.substring(i, i + 1)));
            long matches = head.lines()
                    .mapToLong(line -> headers.applyAsLong(separator.splitAsStream(line.replace("\"", ""))))
                    .max()
                    .orElse(0);
            if (matches > most) {
                most = matches;
                best = SEPARATORS.charAt(i);
            }
        }
        return best;
    }

    private static void parse(String text, char separator, int firstRow, Sheet sheet) {
        int row = firstRow;
        int column = 0;
        try (CsvParser parser = FACTORY.createParser(new StringReader(text))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    sheet.endRow(row++, column);
                    column = 0;
                } else if (token != JsonToken.START_ARRAY) {
                    sheet.add(row, column++, unescape(parser.getText()), Cell.Kind.TEXT);
                }
            }
        } catch (StreamConstraintsException e) {
            throw InputLimits.tooLong(sheet.place(row, column));
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(
                    sheet.place(row, column),
                    "not valid CSV: a quotation mark is not closed, or text follows the closing one",
                    "Put the whole cell in quotation marks, and double those inside it.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String unescape(String cell) {
        if (cell.startsWith("=")) {
            Matcher formula = TEXT_FORMULA.matcher(cell);
            return formula.matches() ? formula.group(1) : cell;
        }
        return CellText.fromCsv(cell);
    }
}
