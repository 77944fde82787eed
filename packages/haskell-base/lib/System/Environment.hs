-- | The program's arguments and environment. A change is seen by the program, and not by C code that it calls.
module System.Environment
  ( getArgs, getProgName, withArgs, withProgName, getEnvironment, getEnv, lookupEnv, setEnv, unsetEnv
  ) where

import Data.IORef
import Whittle.Arguments
import Whittle.Exception.Control
import Whittle.IO.Error

getArgs :: IO [String]
getArgs = drop 1 <$> readIORef commandLine
{-# NOINLINE getArgs #-}

withArgs :: [String] -> IO a -> IO a
withArgs arguments = withCommandLine (\old -> take 1 old ++ arguments)

withProgName :: String -> IO a -> IO a
withProgName name = withCommandLine (\old -> name : drop 1 old)

withCommandLine :: ([String] -> [String]) -> IO a -> IO a
withCommandLine change action =
  bracket (readIORef commandLine) (writeIORef commandLine) (\old -> writeIORef commandLine (change old) >> action)

getEnvironment :: IO [(String, String)]
getEnvironment = readIORef environment

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = lookup name <$> getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError (pathError name "getEnv" (NoSuchThing, "no environment variable"))) pure

setEnv :: String -> String -> IO ()
setEnv name value
  | null name || '=' `elem` name = ioError (IOError Nothing InvalidArgument "setEnv" "Invalid argument" Nothing)
  | otherwise = modifyIORef environment (\old -> filter ((/= name) . fst) old ++ [(name, value) | not (null value)])

unsetEnv :: String -> IO ()
unsetEnv name = setEnv name ""
