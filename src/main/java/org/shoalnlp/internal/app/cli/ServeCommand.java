package org.shoalnlp.internal.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.shoalnlp.internal.app.server.ServerLimits;
import org.shoalnlp.internal.app.server.ShoalServer;
import org.shoalnlp.internal.primitive.SettingException;
import org.shoalnlp.internal.uima.files.Input;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "Starts a server with a page to try Shoal, a JSON API and suggestions for INCEpTION.",
    footer =
        "%nExample:%n  curl --data-binary 'The board met on Friday.'"
            + " http://127.0.0.1:8080/annotate")
final class ServeCommand extends Subcommand {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1, which only this machine can reach.")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8080. With 0, any free port is taken.")
  private int port = 8080;

  @Mixin private ModelOptions models;

  @Mixin private TextOptions text;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "That of requests that name none. Default: that of the models, or en.")
  private @Nullable String language;

  @Option(
      names = "--token",
      paramLabel = "SECRET",
      description = "What every request must show. Default: the variable SHOAL_TOKEN.")
  private String token = requireNonNullElse(System.getenv("SHOAL_TOKEN"), "");

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A name by which clients reach the server. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description =
          "Where the models learned from INCEpTION are kept. Default: ~/.shoal/inception.")
  private @Nullable String data;

  @Override
  boolean run(Terminal terminal) {
    if (port < 0 || port > Character.MAX_VALUE) {
      throw new SettingException("--port must be from 0 to 65535");
    } else if (!token.matches("[\\w~-]*")) {
      throw new SettingException(
          "the token must fit into a URL: use only letters, digits, '-', '_' and '~'");
    }
    ShoalServer server =
        new ShoalServer(
            new ShoalServer.Address(host, port, names, token),
            models.choice(language),
            text.read(),
            data != null
                ? Input.pathOf(data)
                : Path.of(System.getProperty("user.home"), ".shoal", "inception"),
            ServerLimits.DEFAULT,
            terminal);
    // A shutdown hook would run beside ONNX Runtime's own, which frees what running requests use.
    CompletableFuture<String> stop = new CompletableFuture<>();
    for (String signal : List.of("INT", "TERM", "HUP")) {
      Signals.register(signal, () -> stop.complete(signal));
    }
    terminal.print(
        "Shoal is at "
            + server.url()
            + (token.isEmpty() ? "" : "token/TOKEN/")
            + " (stop it with Ctrl-C)\n");
    stop.join();
    server.close();
    return true;
  }
}
