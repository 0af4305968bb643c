package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.List;
import org.earshot.corpora.text.InputException;

/** Hugging Face data sets that hold their audio inside Parquet or Arrow files. They are named, and not read. */
final class PackedDataSets {
    /** It keeps every plain column, and the folders and names of the files, which tell the parts. */
    private static final String UNPACK = """
        python3 - %s %s <<'END'
        import json, pathlib, sys, pyarrow.ipc as ipc, pyarrow.parquet as pq
        source, target = map(pathlib.Path, sys.argv[1:])
        for file in [source] if source.is_file() else sorted([*source.rglob("*.parquet"), *source.rglob("*.arrow")]):
            name = "-".join((file.relative_to(source).parts or [file.name]))
            (target / name).mkdir(parents=True)
            parts = ipc.open_stream(file) if file.suffix == ".arrow" else pq.ParquetFile(file).iter_batches(64)
            with open(target / f"{name}.jsonl", "w") as manifest:
                for number, row in enumerate(row for part in parts for row in part.to_pylist()):
                    audio = row.pop(next(key for key in row if isinstance(row[key], dict) and "bytes" in row[key]))
                    row["path"] = f"{name}/{number}{pathlib.Path(audio['path'] or '').suffix or '.wav'}"
                    (target / row["path"]).write_bytes(audio["bytes"])
                    print(json.dumps(row, default=str), file=manifest)
        END""";

    private PackedDataSets() {}

    /** @throws InputException with a command that unpacks them, if the folder holds such files */
    static void refuse(Folder folder) {
        List<Path> packed = folder.matching(".*\\.(parquet|arrow)");
        if (!packed.isEmpty()) {
            Path source = folder.isOneFile() ? packed.get(0) : Folder.canonical(folder.root());
            throw new InputException(packed.get(0)
                    + ": this looks like a Hugging Face data set, with its audio packed in Parquet or Arrow"
                    + " files, which are not read."
                    + " After pip install pyarrow, this command unpacks it into a folder that is:\n"
                    + UNPACK.formatted(quoted(source.toString()), quoted(source + "-unpacked")));
        }
    }

    private static String quoted(String path) {
        return "'" + path.replace("'", "'\\''") + "'";
    }
}
