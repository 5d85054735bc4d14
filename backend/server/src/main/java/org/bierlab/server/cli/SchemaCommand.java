package org.bierlab.server.cli;

import org.bierlab.engine.LabFile;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of lab files.")
final class SchemaCommand extends Verb {
  @Override
  void execute(Output out) {
    out.json(LabFile.schema());
  }
}
