package isobench.bench.output.live;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/**
 * Serves a flight to browsers as it goes, on a thread of its own. No browser is ever waited for.
 */
public final class LiveView implements AutoCloseable {
  static final int MOST_CONNECTIONS = 32;

  private static final double FRAME_WALL_NS = 50e6;
  private static final int UNPACED_FRAMES = 1000;
  private static final long FAREWELL_MS = 500;

  private final EventLoopGroup thread =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("isobench-live", true), NioIoHandler.newFactory());
  private final ChannelGroup connections = new DefaultChannelGroup(thread.next());
  private final Feed feed;
  private final InetSocketAddress address;

  /**
   * Starts to serve.
   *
   * @param listen where, as {@link Addresses#parse} gives it; port 0 takes any that is free
   * @throws RunBroke if it cannot listen there
   */
  public static LiveView open(Scenario scenario, InetSocketAddress listen) {
    Pacing pacing = scenario.pacing();
    long frameNs =
        pacing.clock() == Pacing.Clock.REALTIME
            ? Math.round(FRAME_WALL_NS * pacing.speed())
            : scenario.durationNs() / UNPACED_FRAMES;
    return new LiveView(
        new Feed(frameNs),
        LivePage.html(scenario),
        listen.getHostString(),
        Addresses.resolve(listen));
  }

  private LiveView(Feed feed, String html, String hostName, InetSocketAddress listen) {
    this.feed = feed;
    // Off the heap and made once, so that loading the page in mid-flight copies nothing.
    byte[] text = html.getBytes(StandardCharsets.UTF_8);
    ByteBuf page = Unpooled.wrappedBuffer(ByteBuffer.allocateDirect(text.length).put(text).flip());
    ChannelFactory<ServerChannel> sockets = NioServerSocketChannel::new;
    ChannelFuture bound =
        new ServerBootstrap()
            .group(thread)
            .channelFactory(sockets)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    admit(channel, new Viewer(feed, page, hostName));
                  }
                })
            .bind(listen)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      close();
      throw new RunBroke(
          "the live view cannot listen on %s: %s"
              .formatted(NetUtil.toSocketAddressString(listen), bound.cause().getMessage()),
          bound.cause());
    }
    address = (InetSocketAddress) bound.channel().localAddress();
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void admit(Channel channel, Viewer viewer) {
    if (connections.size() < MOST_CONNECTIONS) {
      connections.add(channel);
      channel.pipeline().addLast(new HttpServerCodec(), viewer);
    } else {
      channel.close();
    }
  }

  /** What to open in a browser on this machine. */
  public String url() {
    InetAddress host =
        address.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : address.getAddress();
    return "http://"
        + NetUtil.toSocketAddressString(NetUtil.toAddressString(host), address.getPort())
        + "/";
  }

  /** What to add to the flight. */
  public FlightObserver observer() {
    return feed;
  }

  /** Tells the browsers the verdict, and gives them half a second at most to take it. */
  public void conclude(Result result) {

    String verdict = new Json().put("word", result.word()).put("reason", result.reason()).compact();
    connections.forEach(channel -> channel.pipeline().fireUserEventTriggered(verdict));
    connections.newCloseFuture().awaitUninterruptibly(FAREWELL_MS);
  }

  @Override
  public void close() {
    thread.shutdownGracefully(0, FAREWELL_MS, TimeUnit.MILLISECONDS).awaitUninterruptibly();
  }
}
