@echo off
rem Runs Mesoplex. JAVA_HOME chooses the Java, and MESOPLEX_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:MaxRAMPercentage=75 -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED "-Dmesoplex.plugins=%~dp0..\plugins" %MESOPLEX_OPTS% -jar "%~dp0..\lib\mesoplex-cli.jar" %*
exit /b %ERRORLEVEL%
