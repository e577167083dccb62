@echo off
rem Runs Azar from the folder that it was unpacked in. AZAR_JAVA_OPTS adds JVM options.
setlocal
set "AZAR_JAVA=java"
if defined JAVA_HOME set "AZAR_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%AZAR_JAVA%" goto missing) else (where /q java || goto missing)

"%AZAR_JAVA%" -XX:+UseSerialGC -Dguice_bytecode_gen_option=DISABLED "-Dazar.plugins=%~dp0plugins" ^
  --module-path "%~dp0lib" --add-modules ALL-MODULE-PATH,java.se,jdk.incubator.vector %AZAR_JAVA_OPTS% ^
  --module org.azar.app/org.azar.app.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo azar: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
exit /b 1
