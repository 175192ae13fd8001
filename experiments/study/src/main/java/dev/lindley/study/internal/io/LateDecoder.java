package dev.lindley.study.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Passes ASCII through, and chooses the encoding only at the first other byte, however far into the file that is. */
final class LateDecoder extends Reader {
    private static final int WINDOW = 1 << 16;

    /** Fewer accented letters are too little to tell code pages apart; the Western one is then the usual. */
    private static final int ENOUGH_ACCENTS = 20;

    private final BufferedInputStream in;
    private final byte[] bytes = new byte[WINDOW];
    private @Nullable Reader decoded;

    LateDecoder(BufferedInputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (decoded != null) {
            return decoded.read(into, offset, length);
        }
        in.mark(WINDOW);
        int count = in.read(bytes, 0, Math.min(length, WINDOW));
        for (int i = 0; i < count; i++) {
            if (bytes[i] < 0) {
                in.reset();
                return beginDecoding().read(into, offset, length);
            }
            into[offset + i] = (char) bytes[i];
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The sample is two windows long, so that at least one lies beyond the first accent. */
    private Reader beginDecoding() throws IOException {
        in.mark(2 * WINDOW);
        byte[] sample = in.readNBytes(2 * WINDOW);
        in.reset();
        decoded = new InputStreamReader(in, charset(sample, sample.length < 2 * WINDOW));
        return decoded;
    }

    private static Charset charset(byte[] sample, boolean isAll) {
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), isAll)
                .isError()) {
            return StandardCharsets.UTF_8;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        long accents =
                IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
        return Charset.forName(
                accents >= ENOUGH_ACCENTS && name != null && Charset.isSupported(name) ? name : "windows-1252");
    }
}
