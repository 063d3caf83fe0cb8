package org.markupfx.spelling;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;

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

    LoadedDictionary read() throws IOException {
        try (InputStream rules = affixes.open();
                InputStream entries = words.open()) {
            AffixFile affixFile = new AffixFile(rules.readAllBytes());
            WordFile wordFile = new WordFile(entries.readAllBytes(), affixFile);
            Dictionary dictionary = new Dictionary(
                    new ByteArrayInputStream(affixFile.forLucene()),
                    List.of(new ByteArrayInputStream(wordFile.forLucene())),
                    false,
                    SortingStrategy.inMemory());
            return new LoadedDictionary(
                    new Hunspell(dictionary, TimeoutPolicy.RETURN_PARTIAL_RESULT, () -> {}),
                    wordFile.scripts(),
                    affixFile.wordCharacters(),
                    affixFile.apostrophe());
        } catch (NoSuchFileException e) {
            throw new IOException("There is no dictionary file " + e.getFile(), e);
        } catch (IOException | ParseException | RuntimeException e) {
            throw new IOException("The dictionary " + name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
