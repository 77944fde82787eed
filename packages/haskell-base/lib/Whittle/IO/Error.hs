{-# LANGUAGE NoImplicitPrelude #-}

-- | The exception of input and output.
module Whittle.IO.Error where

import Whittle.Exception
import Whittle.IO.Handle
import Whittle.Pure

type IOError = IOException

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_filename :: Maybe FilePath
  }
  deriving Eq

data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation | PermissionDenied
  | UserError | InvalidArgument | InappropriateType | HardwareFault | UnsupportedOperation | ResourceVanished
  | OtherError
  deriving (Eq, Ord)

instance Show IOErrorType where
  show kind = case kind of
    AlreadyExists -> "already exists"
    NoSuchThing -> "does not exist"
    ResourceBusy -> "resource busy"
    ResourceExhausted -> "resource exhausted"
    EOF -> "end of file"
    IllegalOperation -> "illegal operation"
    PermissionDenied -> "permission denied"
    UserError -> "user error"
    InvalidArgument -> "invalid argument"
    InappropriateType -> "inappropriate type"
    HardwareFault -> "hardware fault"
    UnsupportedOperation -> "unsupported operation"
    ResourceVanished -> "resource vanished"
    OtherError -> "failed"

instance Show IOException where
  show (IOError handle kind location description path) = place ++ unlessEmpty location "" ": " ++ show kind ++ detail
    where
      place = maybe "" (++ ": ") (maybe (fmap show handle) Just path)
      detail = unlessEmpty description " (" ")"
      unlessEmpty text before after = if null text then "" else before ++ text ++ after

instance Exception IOException

userError :: String -> IOError
userError message = IOError Nothing UserError "" message Nothing

handleError :: Handle -> String -> (IOErrorType, String) -> IOError
handleError handle location (kind, description) = IOError (Just handle) kind location description (Just (handleName handle))

pathError :: FilePath -> String -> (IOErrorType, String) -> IOError
pathError path location (kind, description) = IOError Nothing kind location description (Just path)

-- | What the negative result of a system call means.
systemFault :: Int -> (IOErrorType, String)
systemFault result = case negate result of
  1 -> (PermissionDenied, "Operation not permitted")
  2 -> (NoSuchThing, "No such file or directory")
  5 -> (HardwareFault, "Input/output error")
  6 -> (NoSuchThing, "No such device or address")
  9 -> (InvalidArgument, "Bad file descriptor")
  11 -> (ResourceExhausted, "Resource temporarily unavailable")
  12 -> (ResourceExhausted, "Cannot allocate memory")
  13 -> (PermissionDenied, "Permission denied")
  16 -> (ResourceBusy, "Device or resource busy")
  17 -> (AlreadyExists, "File exists")
  20 -> (InappropriateType, "Not a directory")
  21 -> (InappropriateType, "is a directory")
  22 -> (InvalidArgument, "Invalid argument")
  24 -> (ResourceExhausted, "Too many open files")
  27 -> (PermissionDenied, "File too large")
  28 -> (ResourceExhausted, "No space left on device")
  29 -> (IllegalOperation, "handle is not seekable")
  30 -> (PermissionDenied, "Read-only file system")
  32 -> (ResourceVanished, "Broken pipe")
  36 -> (InvalidArgument, "File name too long")
  40 -> (InvalidArgument, "Too many levels of symbolic links")
  errno -> (OtherError, "errno " ++ show errno)
