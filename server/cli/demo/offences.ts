/** What a player says in a chat, and how those who hear it report it. */
export interface Offence {
  category: string;
  lines: string[];
  complaints: string[];
}

export const INSULTS: Offence = {
  category: 'harassment',
  lines: ['You are hopeless at this', 'My cat plays better', 'Just uninstall, you clown'],
  complaints: ['Insults everyone who beats them', 'This goes on in every game', ''],
};

export const NAGGING: Offence = {
  category: 'harassment',
  lines: ['Hurry up', 'HURRY UP', 'Are you asleep, or just slow in the head?'],
  complaints: ['Will not leave me alone', 'Грубит всем подряд', ''],
};

export const ADVERTS: Offence = {
  category: 'spam',
  lines: [
    'FREE COINS at coins.example',
    'FREE COINS at coins.example',
    'Last chance!!! FREE COINS',
  ],
  complaints: ['Looks like a scam', 'The same advert all evening', '一直在发广告'],
};

export const FLOODING: Offence = {
  category: 'spam',
  lines: ['join my clan', 'join my clan', 'JOIN MY CLAN', 'JOIN MY CLAAAAAN'],
  complaints: ['Nobody else can get a word in', 'Asked them to stop', ''],
};

export const COLLUSION: Offence = {
  category: 'cheating',
  lines: ['I know what you are holding', 'My other account is watching your cards'],
  complaints: ['Says they can see my cards. Please check the replay', 'Far too lucky'],
};

export const FAIR_PLAY: Offence = {
  category: 'cheating',
  lines: ['Good game', 'That last king was lucky'],
  complaints: ['Nobody wins like that without cheating'],
};

export const RUDE_NAME: Offence = {
  category: 'offensive_name',
  lines: ['Hello all'],
  complaints: ['Look at the name', 'My children play this'],
};

export const FALSE_STAFF: Offence = {
  category: 'other',
  lines: ['I am a moderator', 'Tell me your password, or I will ban you'],
  complaints: ['Pretends to be staff', 'Asked for my password'],
};

export const OBJECTIONS = ['Please stop', 'No need for that', 'Can we just play?'];
