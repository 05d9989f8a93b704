package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Finding;
import dev.shownif.expr.Condition;
import dev.shownif.files.authoring.Completion;
import dev.shownif.files.authoring.ConditionLanguage;
import dev.shownif.files.authoring.ConditionTarget;
import dev.shownif.model.Workspace;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.HintedField;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.datatransfer.StringSelection;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * Where a condition is typed, below the rows. Whenever the text is well formed, it is the
 * condition. A stretch of typing is one step to undo.
 */
@SuppressWarnings("serial")
final class ConditionBar extends JPanel {
  private static final String SHOWN = "is shown if";
  private static final String LOCKED = "is locked if";
  private static final int MOST_FINDINGS = 3;

  /**
   * What is being edited.
   *
   * @param targets the same place in each selected object
   * @param originals the condition that each had
   */
  private record Work(
      ConditionLanguage language, List<ConditionTarget> targets, List<Condition> originals) {
    ConditionTarget first() {
      return targets.get(0);
    }

    Workspace workspace() {
      return first().object().workspace();
    }

    boolean isUnchanged() {
      return Lists.transform(targets, ConditionTarget::get).equals(originals);
    }

    /** Returns this for the same places of objects that were read anew. */
    Work movedTo(List<ConditionTarget> others) {
      List<Condition> before = new ArrayList<>();
      for (int i = 0; i < others.size(); i++) {
        boolean wasFiles =
            others.size() != targets.size() || originals.get(i).equals(targets.get(i).inFile());
        before.add(wasFiles ? others.get(i).inFile() : originals.get(i));
      }
      return new Work(language, others, before);
    }
  }

  private final JLabel subject = Look.plain(new JLabel());
  private final JComboBox<String> kind = new JComboBox<>(new String[] {SHOWN, LOCKED});
  private final HintedField field = new HintedField();
  private final WrappedText verdict = new WrappedText();
  private final WrappedText destination = new WrappedText();
  private final JButton copy = new JButton("Copy");
  private final CompletionPopup completions = new CompletionPopup(field, this::complete);
  private final Consumer<ConditionTarget> onLeft;
  private @Nullable Work work;
  private Disposable gesture = Disposable.disposed();
  private boolean showing;

  /** The workspace's revision while its last undo step is all that was typed here, or else -1. */
  private long soleStep = -1;

  /** {@code onLeft} is told of the place when the user is done with it. */
  ConditionBar(Consumer<ConditionTarget> onLeft) {
    super(new BorderLayout(0, Look.px(5)));
    this.onLeft = onLeft;
    setBorder(BorderFactory.createCompoundBorder(Look.ruleAbove(), Look.padding(8, 10)));
    subject.putClientProperty("FlatLaf.styleClass", "semibold");
    subject.setLabelFor(field);
    kind.setName("condition.kind");
    kind.addActionListener(event -> switchKind());
    field.setName("condition");
    field.putClientProperty("FlatLaf.styleClass", "monospaced");
    field.onEdit(this::typed);
    field.addActionListener(event -> finish());
    Keys.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), this::cancel);
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            endStep();
            completions.hide();
          }
        });
    verdict.setName("condition.verdict");
    destination.setName("condition.destination");
    copy.setToolTipText("Copy the condition as its file spells it");
    copy.addActionListener(event -> copy());
    add(row(subject, kind), BorderLayout.NORTH);
    add(field, BorderLayout.CENTER);
    JPanel words = new JPanel(new BorderLayout(0, Look.px(5)));
    words.add(verdict, BorderLayout.NORTH);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, Look.px(4), 0));
    Stream.of(copy, button("Cancel", this::cancel), button("Done", this::finish))
        .forEach(buttons::add);
    words.add(destination, BorderLayout.CENTER);
    words.add(buttons, BorderLayout.EAST);
    add(words, BorderLayout.SOUTH);
    setVisible(false);
  }

  private static JPanel row(JLabel label, JComponent beside) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, Look.px(8)));
    row.add(label);
    row.add(beside);
    return row;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setName("condition." + text);
    button.addActionListener(event -> action.run());
    return button;
  }

  void edit(ConditionLanguage language, List<ConditionTarget> targets) {
    start(new Work(language, targets, targets.stream().map(ConditionTarget::get).toList()));
    field.requestFocusInWindow();
  }

  private void start(Work next) {
    endStep();
    ConditionLanguage language = next.language;
    soleStep = -1;
    work = next;
    showing = true;
    subject.setText(Printable.line(next.first().label()));
    kind.setSelectedItem(next.first().lock() ? LOCKED : SHOWN);
    kind.setEnabled(language.hasLocks());
    showing = false;
    field.setHint(
        (next.first().lock() ? "Never" : "Always") + "; for example " + language.example());
    destination.show(language.destination(next.first()), Look::muted);
    showCondition(next);
    setVisible(true);
  }

  /** Returns the places that are being edited. */
  List<ConditionTarget> targets() {
    return work == null ? List.of() : work.targets;
  }

  /** Goes on with the same places of objects that were read anew. What is half typed stays. */
  void moveTo(List<ConditionTarget> targets) {
    Work old = work;
    String text = field.getText();
    if (old == null || targets.isEmpty()) {
      close();
      return;
    }
    int caret = field.getCaretPosition();
    start(old.movedTo(targets));
    if (old.language.parse(text).problem().isPresent() || field.getText().equals(text.strip())) {
      field.setText(text);
      field.setCaretPosition(caret);
    }
  }

  /** Shows what the condition now is, after an undo or a change of variant. */
  void follow() {
    Work open = work;
    if (open != null && !open.targets.stream().allMatch(ConditionTarget::exists)) {
      close();
    } else if (open != null
        && gesture.isDisposed()
        && !conditionFor(open, 0).text().equals(open.first().get().text())
        && conditionFor(open, 0).problem().isEmpty()) {
      showCondition(open);
    }
  }

  private void showCondition(Work open) {
    showing = true;
    field.setText(oneLine(open.first().get()));
    showing = false;
    judge(open, open.first().get());
  }

  private static String oneLine(Condition condition) {
    return condition.text().strip().replaceAll("\\s*\n\\s*", " ");
  }

  private void switchKind() {
    Work open = work;
    if (open != null && !showing) {
      boolean lock = LOCKED.equals(kind.getSelectedItem());
      edit(open.language, open.targets.stream().map(target -> target.locking(lock)).toList());
    }
  }

  private List<Completion> complete(String typed) {
    return work == null
        ? List.of()
        : Completion.of(work.language, work.first().object().schema(), typed);
  }

  /** The text that a place had stands for its condition, which may use what cannot be typed. */
  private Condition conditionFor(Work open, int index) {
    Condition original = open.originals.get(index);
    return field.getText().strip().equals(oneLine(original))
        ? original
        : open.language.parse(field.getText());
  }

  private void typed() {
    Work open = work;
    if (open == null || showing) {
      return;
    }
    Condition condition = conditionFor(open, 0);
    if (condition.problem().isEmpty()) {
      apply(open, index -> conditionFor(open, index));
    }
    judge(open, condition);
    // The caret has yet to move.
    EventQueue.invokeLater(completions::update);
  }

  private void apply(Work open, IntFunction<Condition> conditions) {
    Workspace workspace = open.workspace();
    boolean sole = gesture.isDisposed() ? open.isUnchanged() : soleStep >= 0;
    if (gesture.isDisposed()) {
      gesture = workspace.history().beginGesture();
    }
    workspace.transaction(
        () -> {
          for (int i = 0; i < open.targets.size(); i++) {
            Condition wanted = conditions.apply(i);
            if (!open.targets.get(i).get().equals(wanted)) {
              open.targets.get(i).set(wanted);
            }
          }
        });
    soleStep = sole ? workspace.loader().revision() : -1;
  }

  private void judge(Work open, Condition condition) {
    String problem = condition.problem().orElse(null);
    List<Finding> findings = problem == null ? open.first().findings() : List.of();
    boolean error =
        problem != null
            || findings.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
    field.putClientProperty(
        "JComponent.outline", error ? "error" : findings.isEmpty() ? null : "warning");
    copy.setEnabled(
        problem == null
            && !condition.isAbsent()
            && open.language.spell(open.first(), condition).isPresent());
    if (problem != null) {
      verdict.show(Printable.line(Wording.sentences(List.of(problem))), Look::error);
    } else if (!findings.isEmpty()) {
      verdict.show(
          findings.stream()
              .limit(MOST_FINDINGS)
              .map(each -> Printable.line(each.message()))
              .collect(joining("\n")),
          error ? Look::error : Look::warning);
    } else {
      boolean holds = open.first().object().holds(condition);
      verdict.show(
          condition.isAbsent() ? "There is no condition." : "It is " + holds + " now.", Look::text);
    }
  }

  private void copy() {
    Work open = requireNonNull(work);
    open.language
        .spell(open.first(), conditionFor(open, 0))
        .ifPresent(
            text -> {
              getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
              verdict.show("Copied:\n" + Printable.shorten(text, 300), Look::text);
            });
  }

  /** Ends the undo step, so that an edit of a value in between is one of its own. */
  void endStep() {
    gesture.dispose();
  }

  private void finish() {
    Work open = work;
    Condition typed = open == null ? Condition.NONE : conditionFor(open, 0);
    if (typed.problem().isEmpty() || (open != null && typed.equals(open.originals.get(0)))) {
      leave();
    }
  }

  /** Where the typing is one step, undoing that leaves the history as it was. */
  private void cancel() {
    Work open = work;
    if (open != null) {
      endStep();
      if (!open.isUnchanged() && soleStep == open.workspace().loader().revision()) {
        open.workspace().history().undo();
      }
      apply(open, open.originals::get);
    }
    leave();
  }

  private void leave() {
    Work open = work;
    close();
    if (open != null) {
      onLeft.accept(open.first());
    }
  }

  void close() {
    endStep();
    completions.hide();
    work = null;
    setVisible(false);
  }
}
