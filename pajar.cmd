@echo off
rem Runs pajar on Windows: from the jar beside this script, or else from this checkout, which it
rem builds if there is no jar yet. docs/command-line.md describes it.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME goto check_home
where /q java && goto find_jar
>&2 echo pajar: no java on the PATH; install Java 17 or later
exit /b 2

:check_home
if exist "%java%" goto find_jar
>&2 echo pajar: JAVA_HOME has no bin\java.exe; point it at Java 17 or later
exit /b 2

:find_jar
set "jar=%~dp0pajar.jar"
if exist "%jar%" goto run
set "jar=%~dp0cli\target\pajar.jar"
if exist "%jar%" goto run
if exist "%~dp0cli\pom.xml" goto build
>&2 echo pajar: there is no pajar.jar; copy it beside this script
exit /b 2

:build
>&2 echo pajar: building cli\target\pajar.jar
call mvn -B -q -Dquick -f "%~dp0pom.xml" -pl cli -am package 1>&2 <nul && goto run
>&2 echo pajar: the build failed; install Maven, or fix what it reports above
exit /b 2

:run
set "flags=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=85"
if defined PAJAR_CLASSPATH goto run_with_classpath
"%java%" %flags% %PAJAR_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:run_with_classpath
"%java%" %flags% %PAJAR_JAVA_OPTS% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED ^
  -cp "%jar%;%PAJAR_CLASSPATH%" dev.pajar.cli.Main %*
exit /b %ERRORLEVEL%
