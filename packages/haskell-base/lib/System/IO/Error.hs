{-# LANGUAGE CPP #-}

-- | Making, classifying and catching the errors of input and output.
module System.IO.Error
  ( IOError, IOErrorType, userError, mkIOError, annotateIOError, ioError, catchIOError, tryIOError, modifyIOError
  , isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation
  , isPermissionError, isUserError, isResourceVanishedError
  , alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType
  , illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType
  , isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType
  , isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType, isResourceVanishedErrorType
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  ) where

import Whittle.Exception.Control
import Whittle.IO.Error
import Whittle.IO.Handle
import Whittle.Monad

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location file path = IOError file kind location "" path

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError problem location file path =
  problem {ioe_location = location, ioe_handle = file <|> ioe_handle problem, ioe_filename = path <|> ioe_filename problem}

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError = try

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = catch action (ioError . change)

#define KIND(kind, Constructor, isKind, isError) \
  kind :: IOErrorType; kind = Constructor; \
  isKind :: IOErrorType -> Bool; isKind = (== Constructor); \
  isError :: IOError -> Bool; isError = isKind . ioe_type

KIND(alreadyExistsErrorType, AlreadyExists, isAlreadyExistsErrorType, isAlreadyExistsError)
KIND(doesNotExistErrorType, NoSuchThing, isDoesNotExistErrorType, isDoesNotExistError)
KIND(alreadyInUseErrorType, ResourceBusy, isAlreadyInUseErrorType, isAlreadyInUseError)
KIND(fullErrorType, ResourceExhausted, isFullErrorType, isFullError)
KIND(eofErrorType, EOF, isEOFErrorType, isEOFError)
KIND(illegalOperationErrorType, IllegalOperation, isIllegalOperationErrorType, isIllegalOperation)
KIND(permissionErrorType, PermissionDenied, isPermissionErrorType, isPermissionError)
KIND(userErrorType, UserError, isUserErrorType, isUserError)
KIND(resourceVanishedErrorType, ResourceVanished, isResourceVanishedErrorType, isResourceVanishedError)

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioe_type

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation = ioe_location
ioeGetErrorString problem = if isUserError problem then ioe_description problem else show (ioe_type problem)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioe_handle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioe_filename

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType problem kind = problem {ioe_type = kind}

ioeSetLocation, ioeSetErrorString, ioeSetFileName :: IOError -> String -> IOError
ioeSetLocation problem location = problem {ioe_location = location}
ioeSetErrorString problem description = problem {ioe_description = description}
ioeSetFileName problem path = problem {ioe_filename = Just path}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle problem file = problem {ioe_handle = Just file}
