@echo off
rem Runs Hubcycle. HUBCYCLE_OPTS holds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "DESIGN_OPTIONS="
if "%~1"=="design" set "DESIGN_OPTIONS=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:Tier4BackEdgeThreshold=400000"
"%JAVA%" %DESIGN_OPTIONS% %HUBCYCLE_OPTS% -jar "%~dp0..\lib\hubcycle.jar" %*
exit /b %ERRORLEVEL%
