import javafx.application.Platform;
import javafx.embed.swing.JFXPanel;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import outside.Smoke;

/** The same smoke test inside a Swing window. */
public final class InSwing {
    private InSwing() {}

    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> {
            JFXPanel panel = new JFXPanel();
            JFrame frame = new JFrame("Smoke");
            frame.add(panel);
            frame.setSize(700, 400);
            frame.setVisible(true);
            Platform.runLater(() -> panel.setScene(Smoke.scene()));
        });
    }
}
