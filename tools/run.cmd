@echo off
rem Sets up whatever is missing, then runs `dmi` with the arguments given.
call "%~dp0setup.cmd"
if not %errorlevel%==0 exit /b 1
"%~dp0..\.venv\Scripts\dmi.exe" %*
exit /b %errorlevel%
