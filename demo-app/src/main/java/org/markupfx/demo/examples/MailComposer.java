package org.markupfx.demo.examples;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.Extension;
import org.markupfx.core.MailBody;
import org.markupfx.core.Suggestion;

/** A reply with fields, a locked signature and the quoted mail. It shows the message that it would send, and sends nothing. */
public final class MailComposer extends Application {
    private static final Map<String, String> RECIPIENT = Map.of("company", "Example Ltd", "order", "1042");
    private static final Map<String, String> TEAMS = new TreeMap<>(
            Map.of("Billing", "billing@example.org", "Sales", "sales@example.org", "Shipping", "shipping@example.org"));
    private static final String ORIGINAL =
            "<p>Has our order <font color='#d92b21'>shipped</font>?</p><p><img src='cid:logo' alt='Logo'></p>";

    @Override
    public void start(Stage stage) {
        Extension field = Extension.inlineAtom("field", "span")
                .attribute("data-name", "company", "order")
                .text(attributes -> "{{" + attributes.get("data-name") + "}}")
                .build();
        MarkupEditorView editor = new MarkupEditorView();
        editor.getExtensions().add(field);
        offerMentions(editor);
        editor.getUserStylesheets().add(PageSource.ofResource(MailComposer.class, "mail.css"));
        editor.setTextStylesAllowed(true);
        editor.setRemoteImagesAllowed(false);
        editor.getResources().put("cid:logo", MailComposer.class.getResource("logo.png"));

        editor.setRegionsAllowed(true);
        editor.addRegion(DocumentRegion.editable("reply").withPromptText("Write your reply"), "");
        editor.addRegion(
                DocumentRegion.locked("signature").withStyleClass("signature"), "<p>-- <br>Customer Service</p>");
        editor.addRegion(
                DocumentRegion.editable("quoted"), "<p>You wrote:</p><blockquote>" + ORIGINAL + "</blockquote>");

        MenuButton fields = new MenuButton("Insert Field");
        for (String name : new TreeSet<>(RECIPIENT.keySet())) {
            MenuItem item = new MenuItem(name);
            item.setOnAction(event -> {
                editor.insertElement(field, Map.of("data-name", name));
                editor.requestFocus();
            });
            fields.getItems().add(item);
        }
        TextArea source = new TextArea();
        source.setEditable(false);
        Button build = new Button("Build Message");
        build.setOnAction(event -> source.setText(sourceOf(editor)));

        stage.setTitle("Mail Composer");
        stage.setScene(new Scene(new BorderPane(editor, new ToolBar(fields, build), null, source, null), 980, 640));
        stage.show();
        Platform.runLater(stage::sizeToScene); // On Linux, the first window can open at 200 by 200.
        editor.focusRegion("reply");
    }

    private static void offerMentions(MarkupEditorView editor) {
        Extension mention = Extension.inlineAtom("mention", "span")
                .attribute("data-address")
                .build();
        editor.getExtensions().add(mention);
        editor.getSuggestionProviders().put('@', query -> CompletableFuture.completedFuture(teamsFor(query, mention)));
    }

    private static List<Suggestion> teamsFor(String query, Extension mention) {
        return TEAMS.entrySet().stream()
                .filter(team -> team.getKey().regionMatches(true, 0, query, 0, query.length()))
                .map(team -> Suggestion.ofAtom(
                                team.getKey(), mention, Map.of("data-address", team.getValue()), "@" + team.getKey())
                        .withDetail(team.getValue()))
                .toList();
    }

    private static String sourceOf(MarkupEditorView editor) {
        String html = filledIn(editor.getHtml());
        MailBody body = editor.getDocumentFormat().toMail(html, editor.getImageDirectory(), editor.getResources());
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            message(body).writeTo(out);
            return out.toString(StandardCharsets.US_ASCII);
        } catch (IOException | MessagingException e) {
            return "The message could not be built: " + e.getMessage();
        }
    }

    private static String filledIn(String html) {
        Document page = Jsoup.parseBodyFragment(html);
        page.outputSettings().prettyPrint(false);
        page.select(".field")
                .forEach(chip -> chip.replaceWith(new TextNode(RECIPIENT.getOrDefault(chip.attr("data-name"), ""))));
        return page.body().html();
    }

    private static MimeMessage message(MailBody body) throws MessagingException {
        MimeBodyPart text = new MimeBodyPart();
        text.setText(body.getText(), "UTF-8");
        MimeBodyPart html = new MimeBodyPart();
        html.setText(body.getHtml(), "UTF-8", "html");
        MimeMultipart related = new MimeMultipart("related", html);
        for (MailBody.Image image : body.getImages()) {
            MimeBodyPart part = new MimeBodyPart();
            part.setDataHandler(new DataHandler(new ByteArrayDataSource(image.getBytes(), image.getMediaType())));
            part.setContentID("<" + image.getContentId() + ">");
            part.setDisposition(Part.INLINE);
            related.addBodyPart(part);
        }
        MimeBodyPart rich = new MimeBodyPart();
        rich.setContent(related);

        // With no name of its own here, Jakarta Mail would look up this machine's for the message's id.
        Properties settings = new Properties();
        settings.setProperty("mail.from", "service@example.org");
        MimeMessage message = new MimeMessage(jakarta.mail.Session.getInstance(settings));
        message.setFrom();
        message.setRecipients(Message.RecipientType.TO, "orders@example.com");
        message.setSubject("Re: Our order");
        message.setContent(new MimeMultipart("alternative", text, rich));
        return message;
    }
}
