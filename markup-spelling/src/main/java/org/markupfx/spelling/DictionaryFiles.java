package org.markupfx.spelling;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.SortingStrategy;

/** The two files of a dictionary. */
record DictionaryFiles(String name, Source affixes, Source words) {
    interface Source {
        InputStream open() throws IOException;
    }

    static DictionaryFiles of(Path affixes, Path words) {
        return new DictionaryFiles(
                words + " with " + affixes, () -> Files.newInputStream(affixes), () -> Files.newInputStream(words));
    }

    static DictionaryFiles bundled() {
        return new DictionaryFiles("for US English", () -> resource("index.aff"), () -> resource("index.dic"));
    }

    private static InputStream resource(String file) throws IOException {
        InputStream in = DictionaryFiles.class.getResourceAsStream("en-US/" + file);
        if (in == null) {
            throw new NoSuchFileException("en-US/" + file + " in the markup-spelling jar");
        }
        return in;
    }

    Dictionary read() throws IOException {
        try (InputStream rules = affixes.open();
                InputStream entries = words.open()) {
            byte[] list = entries.readAllBytes();
            // Lucene takes any text for a word list, and then every word for wrong.
            String start = new String(list, 0, Math.min(list.length, 200), StandardCharsets.ISO_8859_1);
            if (!start.matches("(?s)(\u00ef\u00bb\u00bf)?\\s*\\d+[^\\r\\n]*[\\r\\n]+.*\\S.*")) {
                throw new ParseException(
                        "a .dic file has its number of words on the first line, and then the words", 0);
            }
            return new Dictionary(rules, List.of(new ByteArrayInputStream(list)), false, SortingStrategy.inMemory());
        } catch (NoSuchFileException e) {
            throw new IOException("There is no dictionary file " + e.getFile(), e);
        } catch (IOException | ParseException | RuntimeException e) {
            throw new IOException("The dictionary " + name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
