<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>isobench</groupId>
  <artifactId>isobench</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>A hardware-in-the-loop test bench for isoline tracking.</description>

  <modules>
    <module>src</module>
    <module>proto</module>
    <module>plants</module>
    <module>bench/maps</module>
    <module>bench</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <fastcsv.version>4.4.0</fastcsv.version>
    <formatter.version>1.28.0</formatter.version>
    <hipparchus.version>4.0.3</hipparchus.version>
    <jackson.version>2.21.10</jackson.version>
    <netty.version>4.2.21.Final</netty.version>
    <protobuf.version>4.36.2</protobuf.version>
    <archive.formats>dir,tar.gz</archive.formats>
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- Each indy concatenation is linked on first use, which slows start-up. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <!-- Processes and not threads, since tests of commands take over System.out. -->
            <forkCount>2</forkCount>
            <!-- The long tests of studies come first, so that both processes end together. -->
            <runOrder>reversealphabetical</runOrder>
            <!-- Most test code is run briefly, and optimising it all took a third of the time. -->
            <argLine>
              -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000
              -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000
              -XX:+UseSerialGC -Xmn128m -XX:MetaspaceSize=256m
              --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow
            </argLine>
            <systemPropertyVariables>
              <isobench.root>${maven.multiModuleProjectDirectory}</isobench.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- On unless -Dquick is given, as the launcher does. -->
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.0</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=isobench -XepOpt:NullAway:UnannotatedSubPackages=isobench.v1</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=isobench</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>main/java/**/*.java</include>
                  <include>test/java/**/*.java</include>
                  <include>src/*/java/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>${formatter.version}</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Builds the program alone: no tests, no linters and no compressed archive. -->
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
        <archive.formats>dir</archive.formats>
      </properties>
    </profile>
    <profile>
      <!-- The last formatter that runs on JDK 17 does not run on JDK 25. -->
      <id>newer-jdk</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>
    <profile>
      <id>perf</id>
      <modules>
        <module>bench/perf</module>
      </modules>
    </profile>
    <profile>
      <id>spark</id>
      <modules>
        <module>bench/spark</module>
      </modules>
    </profile>
  </profiles>
</project>
