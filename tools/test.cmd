@echo off
rem Sets up whatever is missing, then runs every check and the tests. Arguments go to pytest.
call "%~dp0setup.cmd" dev
if not %errorlevel%==0 exit /b 1
"%~dp0..\.venv\Scripts\python.exe" "%~dp0windows_test.py" %*
exit /b %errorlevel%
