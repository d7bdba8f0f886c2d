package isobench.bench.scenario;

import isobench.plants.BadInput;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads HOST:PORT as users write it. */
public final class Addresses {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:(?i:udp)://)?(?:(\\[[^\\]]+\\]|[^:/\\s]*):)?([0-9]{1,9})/?");

  private static final int HIGHEST_PORT = 65_535;

  private Addresses() {}

  /**
   * Reads an address without looking its host up. With no host it is loopback.
   *
   * @throws BadInput if it is not one
   */
  public static InetSocketAddress parse(String text) {
    Matcher parts = HOST_AND_PORT.matcher(text);
    if (!parts.matches()) {
      throw new BadInput(text + ": expected HOST:PORT, such as 127.0.0.1:9000 or [::1]:9000");
    }
    int port = Integer.parseInt(parts.group(2));
    if (port > HIGHEST_PORT) {
      throw new BadInput(text + ": a port is at most " + HIGHEST_PORT);
    }
    String host = parts.group(1);
    return InetSocketAddress.createUnresolved(
        host == null || host.isEmpty() ? "127.0.0.1" : host, port);
  }

  /**
   * Looks the host up.
   *
   * @throws BadInput if there is no such host
   */
  public static InetSocketAddress resolve(InetSocketAddress address) {
    try {
      return new InetSocketAddress(
          InetAddress.getByName(address.getHostString()), address.getPort());
    } catch (UnknownHostException e) {
      throw new BadInput("no host is named " + address.getHostString(), e);
    }
  }
}
