import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.swing.SwingBinder;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.WindowConstants;

/**
 * A Swing form that was laid out by hand, and is tied to its object with a line for each control.
 */
public final class HandMadeForm {
  enum Protocol {
    HTTP,
    SOCKS
  }

  static final class Network {
    boolean useProxy = true;

    @ShownIf("useProxy")
    Protocol protocol = Protocol.HTTP;

    @ShownIf("useProxy")
    String host = "proxy.example";

    @ShownIf("useProxy")
    @Range(min = 1, max = 65535)
    int port = 80;

    @Range(min = 1, max = 60)
    int timeout = 10;
  }

  private HandMadeForm() {}

  private static JLabel row(JPanel panel, String title, JComponent control) {
    JLabel label = new JLabel(title);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = panel.getComponentCount() / 2;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets.set(4, 8, 4, 8);
    panel.add(label, place);
    place.weightx = 1;
    panel.add(control, place);
    return label;
  }

  private static void open() {
    ObjectNode network = new Workspace().wrap(new Network());
    JPanel panel = new JPanel(new GridBagLayout());
    JCheckBox useProxy = new JCheckBox();
    JComboBox<Protocol> protocol = new JComboBox<>();
    JTextField host = new JTextField();
    JTextField port = new JTextField();
    JSlider timeout = new JSlider();
    JLabel warning = new JLabel("Ports below 1024 are reserved.");

    new SwingBinder(network)
        .bind("useProxy", useProxy, row(panel, "Use a proxy", useProxy))
        .bind("protocol", protocol, row(panel, "Protocol", protocol))
        .bind("host", host, row(panel, "Host", host))
        .bind("port", port, row(panel, "Port", port))
        .bind("timeout", timeout, row(panel, "Timeout", timeout))
        .show(network.observe("useProxy && port < 1024"), warning, row(panel, "", warning));

    JFrame frame = new JFrame("Network");
    frame.add(panel, BorderLayout.NORTH);
    frame.setSize(400, 260);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.setVisible(true);
  }

  public static void main(String[] arguments) {
    EventQueue.invokeLater(HandMadeForm::open);
  }
}
