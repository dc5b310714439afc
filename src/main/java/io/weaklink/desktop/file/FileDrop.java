package io.weaklink.desktop.file;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes a file that is dropped on the window. */
public final class FileDrop extends TransferHandler {
    private final transient Consumer<Path> opener;

    public FileDrop(Consumer<Path> opener) {
        this.opener = opener;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        boolean files = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
            // After a move, which is the default, a file manager may delete the file.
            drop.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            if (canImport(drop)
                    && drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()
                    && files.get(0) instanceof File file) {
                opener.accept(file.toPath());
                return true;
            }
            return false;
        } catch (UnsupportedFlavorException | IOException | InvalidPathException refused) {
            return false;
        }
    }
}
