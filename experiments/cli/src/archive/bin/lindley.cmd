@echo off
setlocal
set "TUNING=%~dp0..\lib\java.options"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%TUNING%" %JAVA_OPTS% -jar "%~dp0..\lib\lindley.jar" %*
if not %ERRORLEVEL%==1 exit /b %ERRORLEVEL%
rem 1 means "disagrees", but Java also exits with it when it cannot start.
"%JAVA%" --dry-run "@%TUNING%" %JAVA_OPTS% -jar "%~dp0..\lib\lindley.jar" >nul 2>&1 || exit /b 2
exit /b 1
