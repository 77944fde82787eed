-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitSuccess, exitFailure, die) where

import Whittle.Exception
import Whittle.Exception.Control
import Whittle.IO.Error
import Whittle.IO.Handle
import Whittle.IO.Output

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing InvalidArgument "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitSuccess, exitFailure :: IO a
exitSuccess = exitWith ExitSuccess
exitFailure = exitWith (ExitFailure 1)

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
