-- | Handles.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr, IOMode (..), BufferMode (..), SeekMode (..)
  , withFile, openFile, withBinaryFile, openBinaryFile, openTempFile, openBinaryTempFile, hClose
  , readFile, readFile', writeFile, appendFile, hFileSize, hSetFileSize, hIsEOF, isEOF
  , hSetBuffering, hGetBuffering, hFlush, hSeek, hTell, HandlePosn, hGetPosn, hSetPosn
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho
  , hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn
  , hSetBinaryMode, TextEncoding, hSetEncoding, hGetEncoding, utf8, latin1, char8, localeEncoding, mkTextEncoding
  , hReady, hWaitForInput, hShow, hPutBuf, hGetBuf, hSetNewlineMode, Newline (..), NewlineMode (..), nativeNewline
  , noNewlineTranslation, nativeNewlineMode
  ) where

import Foreign.Ptr
import Foreign.Storable
import Whittle.Char (toUpper)
import Whittle.Exception.Control
import Whittle.IO.Buffer
import Whittle.IO.Bytes
import Whittle.IO.Error
import Whittle.IO.Files
import Whittle.IO.Handle
import Whittle.IO.Input
import Whittle.IO.Output
import Whittle.Ix
import Whittle.Monad
import Whittle.ST
import Whittle.Sized

isEOF :: IO Bool
isEOF = hIsEOF stdin

hPrint :: Show a => Handle -> a -> IO ()
hPrint file value = hPutStrLn file (show value)

hGetContents' :: Handle -> IO String
hGetContents' file = hGetContents file >>= \text -> text <$ evaluate (length text)

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFile path mode >>= \file -> file <$ hSetBinaryMode file True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode use = bracket (openBinaryFile path mode) hClose use

-- | Makes a new file in a folder. A number goes in front of the template's extension.
openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template = systemClock 1 >>= attempt
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (ending, _ : start) -> (reverse start, '.' : reverse ending)
      _ -> (template, "")
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"
    onlyIfNew = 4
    attempt number = do
      let path = prefix ++ stem ++ show number ++ extension
      outcome <- try (openWithFlags "openTempFile" onlyIfNew path ReadWriteMode)
      case outcome of
        Right file -> pure (path, file)
        Left problem | ioe_type problem `elem` [AlreadyExists, ResourceBusy] -> attempt (number + 1 :: Int)
        Left problem -> ioError problem
openBinaryTempFile folder template = openTempFile folder template >>= \made -> made <$ hSetBinaryMode (snd made) True

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering file mode = do
  closed <- hIsClosed file
  when closed (requireOpen file "hSetBuffering")
  case mode of
    BlockBuffering (Just size) | size <= 0 ->
      failOn file "hSetBuffering" (InvalidArgument, "illegal buffer size " ++ showsPrec 9 size "")
    _ -> flushOutput file "hSetBuffering"
  writeIORef (buffering file) mode

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering file = readIORef (buffering file)

-- | In the order of the origins of @seekFile#@.
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

-- | Brings the file's own position to where the program thinks it is, and moves from there.
seekFor :: String -> Handle -> SeekMode -> Integer -> IO Integer
seekFor caller file origin offset = do
  requireOpen file caller
  flushOutput file caller
  returnInput file caller
  toInteger <$> checked file caller (systemSeek (descriptor file) (fromInteger offset) (fromEnum origin))

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek file origin offset = () <$ seekFor "hSeek" file origin offset

hTell, hFileSize :: Handle -> IO Integer
hTell file = seekFor "hTell" file RelativeSeek 0
hFileSize file = do
  position <- seekFor "hFileSize" file RelativeSeek 0
  seekFor "hFileSize" file SeekFromEnd 0 <* hSeek file AbsoluteSeek position

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize file size = hFlush file <* checked file "hSetFileSize" (systemTruncate (descriptor file) (fromInteger size))

data HandlePosn = HandlePosn Handle Integer
  deriving Eq

instance Show HandlePosn where
  show (HandlePosn file position) = show file ++ " at position " ++ show position

hGetPosn :: Handle -> IO HandlePosn
hGetPosn file = HandlePosn file <$> hTell file

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn file position) = hSeek file AbsoluteSeek position

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho :: Handle -> IO Bool
hIsOpen file = (\state -> case state of { Open -> True; _ -> False }) <$> readIORef (status file)
hIsClosed file = (\state -> case state of { Closed -> True; _ -> False }) <$> readIORef (status file)
hIsReadable file = isReadable (handleMode file) <$ requireOpen file "hIsReadable"
hIsWritable file = isWritable (handleMode file) <$ requireOpen file "hIsWritable"
hIsSeekable file = do
  requireOpen file "hIsSeekable"
  (\position -> position >= 0 && handleMode file /= AppendMode) <$> systemSeek (descriptor file) 0 1
hIsTerminalDevice file = (> 0) <$> systemIsTerminal (descriptor file)
hGetEcho = hIsTerminalDevice

-- | A terminal always echoes, and nothing else does.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho file _ = requireOpen file "hSetEcho"

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode file binary = setRegister file Binary (fromEnum binary)

data TextEncoding = Utf8 | SingleBytes String

instance Show TextEncoding where
  show Utf8 = "UTF-8"
  show (SingleBytes name) = name

utf8, localeEncoding, latin1, char8 :: TextEncoding
utf8 = Utf8
localeEncoding = Utf8
latin1 = SingleBytes "ISO-8859-1"
char8 = SingleBytes "char8"

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding file Utf8 = hSetBinaryMode file False
hSetEncoding file (SingleBytes _) = hSetBinaryMode file True

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding file = (\binary -> if binary == 0 then Just Utf8 else Nothing) <$> getRegister file Binary

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case filter (/= '-') (map toUpper (takeWhile (/= '/') name)) of
  "UTF8" -> pure utf8
  known | known `elem` ["ISO88591", "LATIN1"] -> pure latin1
  _ -> ioError (IOError Nothing NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing)

data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, nativeNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
nativeNewlineMode = noNewlineTranslation

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode file mode =
  when (mode /= noNewlineTranslation)
    (failOn file "hSetNewlineMode" (UnsupportedOperation, "line ends are not translated"))

-- | These two wait for input however long it takes.
hReady :: Handle -> IO Bool
hReady file = hWaitForInput file 0

hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput file _ = hIsEOF file >>= \ended -> if ended then failOn file "hWaitForInput" (EOF, "") else pure True

hShow :: Handle -> IO String
hShow file = pure (show file)

hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutBuf file source count = do
  prepareToWrite file "hPutBuf"
  mapM_ put [0 .. count - 1]
  mode <- hGetBuffering file
  when (mode `elem` [NoBuffering, LineBuffering]) (flushOutput file "hPutBuf")
  where
    put offset = do
      at <- makeRoom file "hPutBuf" 1
      byte <- peekByteOff source offset
      writeByte (buffer file) at (fromIntegral (byte :: Word8))
      setRegister file OutputEnd (at + 1)

-- | Gives the number of bytes, which is less than the count only at the end of the file.
hGetBuf :: Handle -> Ptr a -> Int -> IO Int
hGetBuf file destination count = prepareToRead file "hGetBuf" >> go 0
  where
    go taken = (if taken < count then hIsEOF file else pure True) >>= \ended -> if ended then pure taken else do
      at <- getRegister file InputStart
      byte <- readByte (buffer file) at
      pokeByteOff destination taken (fromIntegral byte :: Word8)
      setRegister file InputStart (at + 1)
      go (taken + 1)
