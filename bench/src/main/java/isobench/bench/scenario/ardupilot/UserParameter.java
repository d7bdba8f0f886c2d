package isobench.bench.scenario.ardupilot;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One of ArduPlane's parameters, from a user's file.
 *
 * @param place the file and the line, for messages
 */
public record UserParameter(String name, double value, String place) {
  /**
   * A real aircraft's file describes hardware that is not simulated, and some of its lines would
   * open ports. Of these groups the bench's own values hold.
   */
  private static final Pattern HARDWARE =
      Pattern.compile(
          String.join(
              "|",
              // Ports, and whatever else can reach beyond the process.
              "(SERIAL|MAV|SR)\\d*_.*|(NET|CAN|DDS|SCR|SYSID|TELEM|FRSKY|MSP|EAHRS|PLND|LOG|TERRAIN)_.*",
              "SIM_(CAN_|SHIP_|SLUP_|TETH_|ADSB_|AIS_|JSON_|OPOS_|RATE_HZ|SPEEDUP).*",
              // The radio, and how the servos are wired.
              "(RC|SERVO|FLTMODE)\\d*(_.*)?|(RCMAP|RSSI)_.*|THR_FAILSAFE|THR_FS_VALUE|INITIAL_MODE",
              // Sensors and their calibration. The filters are the user's.
              "INS\\d*_(?!GYRO_FILTER|ACCEL_FILTER).*|AHRS_(ORIENTATION|TRIM_.|CUSTOM_.*)",
              "ARSPD\\d*_(?!USE$|FBW_).*|(COMPASS|BARO|GPS|BATT|RNGFND|RPM|TEMP|PRX|FLOW)\\w?_.*",
              // The board and its peripherals.
              "(BRD|NTF|OSD|VTX|RELAY|CAM|MNT|BTN|ADSB|EFI|GEN|ESC|FFT|CUST)\\d*_.*",
              // Only its arming checks tell the bench that its estimator is ready.
              "ARMING_(CHECK|SKIPCHK|REQUIRE)",
              // What it keeps for itself.
              "STAT_.*|FORMAT_VERSION|SYS_NUM_RESETS|(MIS|FENCE|RALLY)_TOTAL"));

  /** Whether it is left out, for describing hardware and not the way that the aircraft is flown. */
  public boolean describesHardware() {
    return HARDWARE.matcher(name).matches();
  }

  /** The first {@code most} of some parameters' names, and how many more there are. */
  public static String listed(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }
}
