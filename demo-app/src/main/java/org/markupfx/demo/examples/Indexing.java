package org.markupfx.demo.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.PlainText;

/** Indexes saved documents with Lucene, by their words and not their tags. It needs no JavaFX. */
public final class Indexing {
    private Indexing() {}

    public static List<String> find(String word, List<Path> files) throws IOException {
        Directory index = new ByteBuffersDirectory();
        try (IndexWriter writer = new IndexWriter(index, new IndexWriterConfig(new StandardAnalyzer()))) {
            for (Path file : files) {
                Document document = new Document();
                document.add(new StoredField("file", file.toString()));
                document.add(new TextField("text", PlainText.fromHtml(HtmlFiles.read(file)), Field.Store.NO));
                writer.addDocument(document);
            }
        }
        try (DirectoryReader reader = DirectoryReader.open(index)) {
            List<String> found = new ArrayList<>();
            for (ScoreDoc hit : new IndexSearcher(reader).search(new TermQuery(new Term("text", word)), 10).scoreDocs) {
                found.add(reader.storedFields().document(hit.doc).get("file"));
            }
            return found;
        }
    }
}
