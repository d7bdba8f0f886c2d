package isobench.bench.output.live;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One connection, which gets one answer: the page, a refusal, or the events. Those are frames of
 * little-endian doubles; a NaN in place of a frame's time is followed by the verdict as JSON.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the connection.
final class Viewer extends SimpleChannelInboundHandler<HttpRequest> {
  private static final long PUSH_EVERY_MS = 50;
  private static final long REQUEST_WITHIN_MS = 10_000;
  private static final int FRAMES_A_WRITE = 256;

  private final Feed feed;
  private final ByteBuf page;
  private final String hostName;
  private @Nullable Future<?> timer;
  private boolean answered;
  private boolean streaming;
  private long nextFrame;

  Viewer(Feed feed, ByteBuf page, String hostName) {
    this.feed = feed;
    this.page = page;
    this.hostName = hostName;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    timer =
        context
            .executor()
            .schedule(() -> context.close(), REQUEST_WITHIN_MS, TimeUnit.MILLISECONDS);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    stopTimer();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, HttpRequest request) {
    if (answered) {
      return;
    }
    answered = true;
    InetSocketAddress local = (InetSocketAddress) context.channel().localAddress();
    String path = new QueryStringDecoder(request.uri()).rawPath();
    if (request.decoderResult().isFailure()) {
      refuse(context, HttpResponseStatus.BAD_REQUEST, "that was no HTTP request");
    } else if (!Hosts.accepts(request.headers().get(HttpHeaderNames.HOST, ""), hostName, local)) {
      refuse(context, HttpResponseStatus.FORBIDDEN, "use the address that isobench printed");
    } else if (!request.method().equals(HttpMethod.GET)) {
      refuse(context, HttpResponseStatus.METHOD_NOT_ALLOWED, "the live view takes only GET");
    } else if (path.equals("/")) {
      answer(context, HttpResponseStatus.OK, "text/html; charset=utf-8", page.retainedDuplicate());
    } else if (path.equals("/events")) {
      stream(context);
    } else {
      refuse(context, HttpResponseStatus.NOT_FOUND, "the live view is at /");
    }
  }

  private static void refuse(ChannelHandlerContext context, HttpResponseStatus status, String why) {
    ByteBuf text = context.alloc().buffer();
    text.writeCharSequence(why + "\n", StandardCharsets.UTF_8);
    answer(context, status, "text/plain; charset=utf-8", text);
  }

  private static void answer(
      ChannelHandlerContext context, HttpResponseStatus status, String type, ByteBuf body) {
    head(context, status, type);
    context.writeAndFlush(body).addListener(ChannelFutureListener.CLOSE);
  }

  /** The body then ends with the connection, so it can go out as plain bytes with no garbage. */
  private static void head(ChannelHandlerContext context, HttpResponseStatus status, String type) {
    HttpResponse response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, status);
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type)
        .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
        .set(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_STORE)
        .set(HttpHeaderNames.ALLOW, HttpMethod.GET)
        .set("x-content-type-options", "nosniff");
    context.writeAndFlush(response);
    context.pipeline().get(HttpServerCodec.class).removeOutboundHandler();
  }

  private void stream(ChannelHandlerContext context) {
    stopTimer();
    streaming = true;
    head(context, HttpResponseStatus.OK, "application/octet-stream");
    timer =
        context
            .executor()
            .scheduleWithFixedDelay(() -> push(context), 0, PUSH_EVERY_MS, TimeUnit.MILLISECONDS);
  }

  /** Nothing is queued for a browser that is not reading: its place in the feed just waits. */
  private void push(ChannelHandlerContext context) {
    while (context.channel().isWritable() && nextFrame < feed.published()) {
      int room = (int) Math.min(FRAMES_A_WRITE, feed.published() - nextFrame) * Feed.FRAME_BYTES;
      ByteBuf frames = context.alloc().ioBuffer(room, room);
      nextFrame = feed.copy(nextFrame, frames);
      context.writeAndFlush(frames, context.voidPromise());
    }
  }

  /** The event is the verdict, as JSON. */
  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (!(event instanceof String verdict)) {
      return;
    }
    if (streaming) {
      stopTimer();
      push(context);
      ByteBuf last = context.alloc().ioBuffer().writeDoubleLE(Double.NaN);
      last.writeCharSequence(verdict, StandardCharsets.UTF_8);
      context.writeAndFlush(last).addListener(ChannelFutureListener.CLOSE);
    } else if (!answered) {
      context.close();
    }
  }

  /** A browser that goes away is no news. */
  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }

  private void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
    }
  }
}
