package isobench.bench.output.live;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Keeps out a web page that points a name of its own at this machine, to read the flight. */
final class Hosts {
  private Hosts() {}

  /**
   * Whether a Host header names this server: as the user did, as loopback, or by the address that
   * the connection came to. Its port is not looked at, since a tunnel changes that.
   */
  static boolean accepts(String header, String givenName, InetSocketAddress local) {
    String host = header.replaceFirst(":[0-9]*$", "");
    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
    return host.equalsIgnoreCase(givenName)
        || host.equalsIgnoreCase("localhost")
        || (literal != null && (literal.isLoopbackAddress() || literal.equals(local.getAddress())));
  }
}
