package dev.lindley.study.log;

import dev.lindley.model.internal.Require;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A workbook may hold its dates as ISO 8601 text, in cells of the type "d" (ECMA-376, part 1, 18.18.11). The library that
 * reads workbooks fails on those, so it is shown a copy in which they are plain text.
 */
final class IsoDateCells {
    private static final Pattern DATE_TYPE = Pattern.compile("(\\st=)([\"'])d\\2");
    private static final int CHUNK = 1 << 16;

    /** The copy is held in memory, where the library unpacks it. */
    private static final long MOST_BYTES = 300_000_000;

    private IsoDateCells() {}

    /** Empty if the workbook has no such cell. */
    static Optional<byte[]> asText(Path file) throws IOException {
        try (ZipFile book = new ZipFile(file.toFile())) {
            boolean found = false;
            for (ZipEntry part : book.stream().filter(IsoDateCells::isSheet).toList()) {
                found |= copy(book.getInputStream(part), OutputStream.nullOutputStream());
            }
            return found ? Optional.of(copy(book, file)) : Optional.empty();
        }
    }

    private static byte[] copy(ZipFile book, Path file) throws IOException {
        Require.that(
                book.stream().mapToLong(ZipEntry::getSize).sum() <= MOST_BYTES,
                "",
                file + " holds its dates as text and unpacks to more than the limit of 300 MB; save it as CSV");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : book.stream().toList()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                if (isSheet(part)) {
                    copy(book.getInputStream(part), out);
                } else {
                    book.getInputStream(part).transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Copies a sheet in pieces that end with a tag, and says whether any cell was changed. Latin-1 keeps every byte. */
    private static boolean copy(InputStream sheet, OutputStream out) throws IOException {
        boolean changed = false;
        String rest = "";
        for (byte[] chunk = sheet.readNBytes(CHUNK); chunk.length > 0; chunk = sheet.readNBytes(CHUNK)) {
            String text = rest + new String(chunk, StandardCharsets.ISO_8859_1);
            int end = Math.max(text.lastIndexOf('>') + 1, text.length() - CHUNK);
            String mended = DATE_TYPE.matcher(text.substring(0, end)).replaceAll("$1$2str$2");
            changed |= mended.length() > end;
            out.write(mended.getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(end);
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
        return changed;
    }

    private static boolean isSheet(ZipEntry part) {
        return part.getName().contains("worksheets/") && part.getName().endsWith(".xml");
    }
}
