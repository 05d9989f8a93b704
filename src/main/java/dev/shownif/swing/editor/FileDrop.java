package dev.shownif.swing.editor;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes files that are dropped on a window. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
  private final Consumer<List<Path>> opener;

  FileDrop(Consumer<List<Path>> opener) {
    this.opener = opener;
  }

  @Override
  public boolean canImport(TransferSupport offer) {
    boolean files = offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (files && offer.isDrop() && (offer.getSourceDropActions() & COPY) != 0) {
      // After a move, the source would delete the file.
      offer.setDropAction(COPY);
    }
    return files && (!offer.isDrop() || offer.getDropAction() != MOVE);
  }

  @Override
  public boolean importData(TransferSupport offer) {
    try {
      List<?> files =
          (List<?>) offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
      // Opening may ask a question, and the source of the drag must not wait for the answer.
      EventQueue.invokeLater(() -> opener.accept(paths));
      return true;
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
